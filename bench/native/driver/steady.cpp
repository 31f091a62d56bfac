// Runs one listing through a steady flow: steady PAIRS
// The listing is compiled in ahead of this file, with g++ -include.

#include <cstdio>
#include <cstdlib>

// Kept out of line and unmangled, so that callgrind can count each body by name.
extern "C" __attribute__((noipa)) void run_enqueue(Queue<long>& queue, long item) { queue.enqueue(item); }
extern "C" __attribute__((noipa)) void run_dequeue(Queue<long>& queue) { queue.dequeue(); }

int main(int argc, char** argv) {
  if (argc != 2) return 2;
  const long waiting = 1000, pairs = std::atol(argv[1]);
  Queue<long> queue;
  for (long item = 0; item < waiting; item++) run_enqueue(queue, item);
  for (long item = 0; item < pairs; item++) {
    run_enqueue(queue, waiting + item);
    if (queue.front() != item) {
      std::fprintf(stderr, "element %ld came out of order\n", item);
      return 1;
    }
    run_dequeue(queue);
  }
}
