/* What the runner and a queue under test know of each other. Valid as C and as C++. */
#include <stdio.h>
#include <stdlib.h>

#ifdef __cplusplus
extern "C" {
#endif

/* A subject does the operation of a letter, and returns 0 if it has no such operation. */
typedef int subject(char letter, int *value);

void enrol(const char *name, subject *run);
char *as_text(int value);
void type_in(int value);
/* What the model holds, for a queue that may rightly decline an element. */
int should_hold(void);
int should_contain(int value);

#ifdef __cplusplus
}
#endif
