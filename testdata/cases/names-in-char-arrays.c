#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#define NAME_LEN 24
typedef struct patient { char name[NAME_LEN + 1]; struct patient *behind; } *Patient;
void addPatient(Patient *first, Patient *last, const char name[]) {
    Patient p = (Patient)malloc(sizeof(struct patient));
    memset(p, 0, sizeof *p);
    strncpy(p->name, name, NAME_LEN);
    if (*last) (*last)->behind = p; else *first = p;
    *last = p;
}
int servePatient(Patient *first, Patient *last, char *name) {
    Patient p = *first;
    if (p == NULL) return 0;
    strcpy(name, p->name);
    *first = p->behind;
    if (*first == NULL) *last = NULL;
    free(p);
    return 1;
}

// Expect: ok; warns of assumed
#ifdef NATIVE
Patient f, l; char name[32];
#define ENQUEUE addPatient(&f, &l, as_text(v))
#define DEQUEUE servePatient(&f, &l, name), v = atoi(name)
#endif
