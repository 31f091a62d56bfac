/* Included after a queue and the macros that call it, in which v is the element. */
static int native_run(char letter, int *value) {
  int v = *value;
  switch (letter) {
  case 'D': DEQUEUE; break;
#ifdef ENQUEUE
  case 'E': ENQUEUE; break;
#endif
#ifdef POP_BACK /* which may leave v as it is */
  case 'B': POP_BACK; break;
#endif
#ifdef SETUP
  case 'S': SETUP; break;
#endif
#ifdef PUSH_FRONT
  case 'P': PUSH_FRONT; break;
#endif
#ifdef FRONT
  case 'F': FRONT; break;
#endif
#ifdef EMPTY
  case 'Y': v = (EMPTY) != 0; break;
#endif
#ifdef DECLINED
  case 'U': v = (DECLINED) != 0; break;
#endif
#ifdef SIZE
  case 'n': case 'N': v = SIZE; break;
#endif
#ifdef SIZE_ON_REQUEST /* for a size that changes the queue, and so cannot be asked after every operation */
  case 'N': v = SIZE_ON_REQUEST; break;
#endif
#ifdef DISPLAY
  case 'W': DISPLAY; break;
#endif
#ifdef CLEAR
  case 'C': CLEAR; break;
#endif
#ifdef COPY
  case 'K': COPY; break;
#endif
#ifdef ASSIGN
  case 'A': ASSIGN; break;
  case 'Z': *q = *q; break;
#endif
#if defined FORCED
  case '!': FORCED; break;
#elif defined __cplusplus
  case '!': try { DEQUEUE; } catch (...) {} break;
#else
  case '!': DEQUEUE; break;
#endif
#ifdef TEARDOWN
  case 'X': TEARDOWN; break;
#endif
#ifdef DESCRIBE
  case '?': DESCRIBE; break;
#endif
  default: return 0;
  }
  *value = v;
  return 1;
}

__attribute__((constructor)) static void native_enrol(void) { enrol(NAME, native_run); }

#undef NAME
#undef ENQUEUE
#undef DEQUEUE
#undef SETUP
#undef PUSH_FRONT
#undef POP_BACK
#undef FRONT
#undef EMPTY
#undef DECLINED
#undef SIZE
#undef TEARDOWN
#undef DESCRIBE
#undef SIZE_ON_REQUEST
#undef DISPLAY
#undef CLEAR
#undef COPY
#undef ASSIGN
#undef FORCED
