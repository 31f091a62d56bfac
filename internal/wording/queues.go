package wording

// Queue is what is said of a built-in queue. AboutInJava is set where Java differs.
type Queue struct{ Name, About, AboutInJava Phrase }

// Queues has each built-in queue by its id: its name, and its idea in a line.
var Queues = map[string]Queue{
	"plain": {
		Name:  say("queue-plain", "No extra node"),
		About: say("queue-plain-about", "Every node holds an element, so both enqueue and dequeue must test for the empty queue."),
	},
	"header": {
		Name:  say("queue-header", "Header node"),
		About: say("queue-header-about", "A spare node before the front spares enqueue its test, but dequeue must still watch for the last element."),
	},
	"blank": {
		Name:  say("queue-blank", "Rear blank node"),
		About: say("queue-blank-about", "A blank node after the rear is always there to move on to, so neither operation needs a test."),
	},
	"circular": {
		Name:        say("queue-circular", "Ring (queue and stack)"),
		About:       say("queue-circular-about", "The blank node links back to the front, so one pointer serves a queue and a stack."),
		AboutInJava: say("queue-circular-about-java", "The blank node links back to the front, so one reference serves a queue and a stack."),
	},
	"lazy": {
		Name:        say("queue-lazy", "Lazy ring"),
		About:       say("queue-lazy-about", "Dequeued nodes stay in the ring as spares, so dequeue is one step and enqueue allocates only when the ring is full."),
		AboutInJava: say("queue-lazy-about-java", "Dequeued nodes stay in the ring as spares, so there is no garbage and enqueue allocates only when the ring is full."),
	},
	"moving-header": {
		Name:        say("queue-moving-header", "Moving header"),
		About:       say("queue-moving-header-about", "Dequeue frees the old header and makes the front node the new one, so it needs no test either."),
		AboutInJava: say("queue-moving-header-about-java", "Dequeue lets go of the old header and makes the front node the new one, so it needs no test either."),
	},
	"array": {
		Name:  say("queue-array", "Circular array"),
		About: say("queue-array-about", "Eight cells hold at most seven elements. The spare cell tells a full queue from an empty one, as the blank node does."),
	},
	"growing": {
		Name:  say("queue-growing", "Growing array"),
		About: say("queue-growing-about", "A circular array that doubles when it is full. Most enqueues are quick, but one in a while copies every element."),
	},
	"doubly": {
		Name:        say("queue-doubly", "Doubly linked"),
		About:       say("queue-doubly-about", "Each node also links back to the one before it. That costs a second link, and buys pop_back."),
		AboutInJava: say("queue-doubly-about-java", "Each node also links back to the one before it. That costs a second link, and buys popBack."),
	},
	"stack": {
		Name:        say("queue-stack", "Linked stack"),
		About:       say("queue-stack-about", "One pointer, and both operations at the front. It has no enqueue; the ring does all that it does, and that too."),
		AboutInJava: say("queue-stack-about-java", "One reference, and both operations at the front. It has no enqueue; the ring does all that it does, and that too."),
	},
}
