// Runs one queue through a workload: PROGRAM steady|emptying|worst COUNT
// The queue is compiled in ahead of this file, with g++ -include. FRONT is the name of its way to look at the front.

#include <sys/mman.h>
#include <sys/wait.h>
#include <unistd.h>

#include <algorithm>
#include <chrono>
#include <cstdio>
#include <cstdlib>
#include <cstring>

// Kept out of line and unmangled, so that callgrind can count each body by name.
extern "C" __attribute__((noipa)) void run_enqueue(Queue<long>& queue, long item) { queue.enqueue(item); }
extern "C" __attribute__((noipa)) void run_dequeue(Queue<long>& queue) { queue.dequeue(); }

static void expectFront(const Queue<long>& queue, long item) {
  if (queue.FRONT() != item) {
    std::fprintf(stderr, "element %ld came out of order\n", item);
    std::exit(1);
  }
}

static void steady(long pairs) {
  const long waiting = 1000;
  Queue<long> queue;
  for (long item = 0; item < waiting; item++) run_enqueue(queue, item);
  for (long item = 0; item < pairs; item++) {
    run_enqueue(queue, waiting + item);
    expectFront(queue, item);
    run_dequeue(queue);
  }
}

// With one queue, the driver's own unpredictable branch would tell the processor when it runs empty. So there are many,
// half of them one element long, and each turn picks one at random: the only branch to guess is the queue's own.
static void emptying(long pairs) {
  const long count = 64;
  static Queue<long> queues[count];
  for (long i = 0; i < count + count / 2; i++) run_enqueue(queues[i % count], i % count);
  for (unsigned long random = 1; pairs-- > 0;) {
    random = random * 6364136223846793005 + 1442695040888963407;
    const long i = random >> 58;
    expectFront(queues[i], i);
    run_dequeue(queues[i]);
    run_enqueue(queues[i], i);
  }
}

// Prints the nanoseconds of the slowest operation of a fill and a drain. Each operation counts with its best time in
// several fresh processes, which drops the interruptions and keeps what happens every time.
static void worst(long elements) {
  using Clock = std::chrono::steady_clock;
  const int tries = 7;
  long* best = (long*)mmap(nullptr, 2 * elements * sizeof(long), PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS, -1, 0);
  std::fill_n(best, 2 * elements, 1L << 60);
  for (int i = 0, status; i < tries; i++) {
    if (fork() == 0) {
      Queue<long> queue;
      for (long op = -1; op < 2 * elements; op++) {  // the first turn only warms the clock
        const auto start = Clock::now();
        if (op >= 0) op < elements ? run_enqueue(queue, op) : run_dequeue(queue);
        const long took = std::chrono::nanoseconds(Clock::now() - start).count();
        if (op >= 0) best[op] = std::min(best[op], took);
      }
      _exit(0);
    }
    if (wait(&status) < 0 || status != 0) std::exit(1);
  }
  std::printf("%ld\n", *std::max_element(best + 2, best + 2 * elements));  // the first two start the allocator up
}

int main(int argc, char** argv) {
  if (argc != 3) return 2;
  (!std::strcmp(argv[1], "steady") ? steady : !std::strcmp(argv[1], "emptying") ? emptying : worst)(std::atol(argv[2]));
}
