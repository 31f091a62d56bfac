/* Runs each line of a file, "SUBJECT LETTERS", in a process of its own beside a plain FIFO model.
   All that it says goes to standard error, among the sanitizer's reports. */
#define _GNU_SOURCE
#include <link.h>
#include <signal.h>
#include <string.h>
#include <sys/time.h>
#include <sys/wait.h>
#include <unistd.h>

#include "subject.h"

#ifdef __SANITIZE_ADDRESS__
#include <sanitizer/lsan_interface.h>
enum { PATIENCE_MS = 300 };
#else
enum { PATIENCE_MS = 3000 }; /* valgrind translates as it goes */
#endif

enum { MOST = 4096 };

static struct { const char *name; subject *run; } subjects[MOST];
static int enrolled;
static int model[2 * MOST], head = MOST, tail = MOST, added, destroyed, forcing;
static subject *run;

void enrol(const char *name, subject *run) {
  subjects[enrolled].name = name;
  subjects[enrolled++].run = run;
}

char *as_text(int value) {
  static char texts[MOST][8];
  sprintf(texts[value + 1], "%d", value);
  return texts[value + 1];
}

void type_in(int value) {
  const char *text = as_text(value);
  ungetc('\n', stdin);
  for (int i = strlen(text) - 1; i >= 0; i--) ungetc(text[i], stdin);
}

int should_hold(void) { return tail - head; }

int should_contain(int value) {
  for (int i = head; i < tail; i++)
    if (model[i] == value) return 1;
  return 0;
}

static void stop(const char *verdict) {
  fprintf(stderr, "@verdict %s\n", verdict);
  _exit(0);
}

static void on_timer(int signal) { stop("no-end"); }

/* To end the program is one way to refuse an empty queue. */
static void gave_up(void) { stop(forcing ? "ok" : "wrong-result"); }

static void on_abort(int signal) { gave_up(); }

static void expect(char letter, int wanted) {
  int value = 0;
  if (run(letter, &value) && value != wanted) stop("wrong-result");
}

static void act(char letter) {
  int value = 0;
  run(letter, &value);
}

static void add(char letter) {
  const int element = letter == '-' ? -1 : letter <= '2' ? letter - '0' : added + 1;
  int value = element, declined = element;
  added++;
  run(letter == 'P' ? 'P' : 'E', &value);
  if (!run('U', &declined) || !declined) model[letter == 'P' ? --head : tail++] = element;
}

/* Empties the queue for the next sequence, by its tear-down if it has one. */
static void restart(void) {
  int unused = 0;
  if (run('X', &unused)) act('S');
  else while (head < tail) expect('D', model[head++]);
  head = tail = MOST;
  added = 0;
}

static void operate(char letter) {
  int value = 0;
  switch (letter) {
  case 'E': case 'P': case '-': case '0': case '1': case '2': add(letter); break;
  case 'N': expect('N', tail - head); break;
  case 'W': /* a macro that can count what is shown says so in v */
    value = tail - head, run('W', &value);
    if (value != tail - head) stop("wrong-result");
    break;
  case 'C': if (run('C', &value)) head = tail; break;
  case '!': forcing = 1, act('!'), forcing = 0; break;
  case 'D': if (head < tail) expect('D', model[head++]); break;
  case 'B':
    if (head < tail && (value = model[--tail], run('B', &value), value != model[tail])) stop("wrong-result");
    break;
  case 'F': if (head < tail) expect('F', model[head]); break;
  case 'Y': expect('Y', head == tail); break;
  case 'X': act('X'); destroyed = 1; break;
  case ';': restart(); break;
  default: act(letter);
  }
  if (!destroyed) expect('n', tail - head);
}

static void play(const char *letters) {
  const struct itimerval patience = {.it_value = {PATIENCE_MS / 1000, PATIENCE_MS % 1000 * 1000}};
  signal(SIGVTALRM, on_timer);
  signal(SIGABRT, on_abort);
  alarm(60); /* should the runner itself hang */
  atexit(gave_up);
  setitimer(ITIMER_VIRTUAL, &patience, NULL);
  for (operate('S'); *letters; letters++) {
    if (*letters == ';') setitimer(ITIMER_VIRTUAL, &patience, NULL);
    operate(*letters);
  }
  signal(SIGVTALRM, SIG_IGN);
#ifdef __SANITIZE_ADDRESS__
  if (__lsan_do_recoverable_leak_check()) stop("leak");
#endif
  stop("ok");
}

#ifdef __SANITIZE_ADDRESS__
/* Has the leak check look at all globals but the sanitizer's own, which are most of its time. */
static int add_roots(struct dl_phdr_info *module, size_t size, void *unused) {
  for (const ElfW(Phdr) *s = module->dlpi_phdr; s < module->dlpi_phdr + module->dlpi_phnum; s++)
    if (s->p_type == PT_LOAD && s->p_flags & PF_W && !strstr(module->dlpi_name, "san.so"))
      __lsan_register_root_region((void *)(module->dlpi_addr + s->p_vaddr), s->p_memsz);
  return 0;
}
#endif

int main(int argc, char **argv) {
  static char line[1 << 18];
#ifdef __SANITIZE_ADDRESS__
  dl_iterate_phdr(add_roots, NULL);
#endif
  setvbuf(stderr, NULL, _IOLBF, 0);
  FILE *scenarios = fopen(argv[1], "r");
  while (fgets(line, sizeof line, scenarios)) {
    line[strcspn(line, "\n")] = 0;
    char *letters = strchr(line, ' ');
    *letters++ = 0;
    for (int i = 0; i < enrolled; i++)
      if (!strcmp(subjects[i].name, line)) run = subjects[i].run;
    fputs("@scenario\n", stderr);
    if (fork() == 0) play(letters);
    wait(NULL);
  }
  _exit(0);
}
