package roles

import "regexp"

// Naming is what a name calls the thing that it names.
type Naming uint8

// The namings.
const (
	NamedNeither Naming = iota
	NamedQueue
	NamedStack
	NamedBoth
)

var madeOf = regexp.MustCompile(`(?i)(stack|pilha|pila|queue|deque|steque|fila|cola)\w*?(?:using|with|by|from|via|of|con|com)\w*?(?:stack|pilha|pila|que|fila|cola)`)

// Built tells a stack from a queue by its name. StackUsingQueues is a stack and QueueOfStacks is not, but StackQueue may be either.
func Built(identifier string) Naming {
	if parts := madeOf.FindStringSubmatch(identifier); parts != nil {
		identifier = parts[1]
	}
	switch n := Split(identifier); {
	case n.Has(StackWords) && n.Has(QueueWords):
		return NamedBoth
	case n.Has(StackWords):
		return NamedStack
	case n.Has(QueueWords):
		return NamedQueue
	}
	return NamedNeither
}
