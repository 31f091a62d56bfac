//go:build !linux

package capacity

func yieldThread() {}
