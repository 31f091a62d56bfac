package capacity

import "syscall"

// yieldThread lets any thread that waits for this core run now, and not after the kernel's slice of some milliseconds.
func yieldThread() { _, _, _ = syscall.Syscall(syscall.SYS_SCHED_YIELD, 0, 0, 0) } // it cannot fail
