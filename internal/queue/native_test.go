package queue_test

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strconv"
	"strings"
	"testing"

	"queuelab/internal/lang"
	"queuelab/internal/queue"
	"queuelab/internal/queue/nativetest"
	"queuelab/internal/trace"
)

// numberedNodes goes into a listing's Node. It numbers the nodes in order of allocation,
// and fills each with a pattern by which a field that was never set can be told.
const numberedNodes = `
    static void* operator new(size_t size) {
      return nodes[++newest] = __builtin_memset(malloc(size), 0x77, size);
    }
    static void operator delete(void* node) { nodes[number(node)] = 0; free(node); }
`

const nodeTable = `
void* nodes[1024];
int newest;
int number(void* node) {
  for (int n = 1; n <= newest; n++)
    if (nodes[n] == node) return n;
  return 0;
}
void show(const char* name, void* pointer) {
  if (!pointer) fprintf(stderr, "%s=NULL ", name);
  else if (number(pointer)) fprintf(stderr, "%s=n%d ", name, number(pointer));
  else fprintf(stderr, "%s=%s ", name, pointer == (void*)0x7777777777777777 ? "?" : "freed");
}
template <class Node> void showNodes(Node*) {
  for (int n = 1; n <= newest; n++) {
    Node* node = (Node*)nodes[n];
    if (!node) continue;
    fprintf(stderr, node->data == 0x77777777 ? "n%1$d.data=? n%1$d" : "n%1$d.data=%2$d n%1$d", n, node->data);
    show(".next", node->next);
  }
}
`

// describedListing prints, natively, what describe does of the interpreter's memory.
func describedListing(t *testing.T, listing *queue.Listing) nativetest.Subject {
	source := strings.NewReplacer("struct Node {", "struct Node {"+numberedNodes, "class Queue", "struct Queue").Replace(listing.Source)
	subject := nativetest.Listing(listing.ID, nodeTable+source)
	memory := memoryAfter(run(t, lang.BuiltIn(listing), ""))
	var shows, pointer string
	for slot := range memory.Variables {
		pointer = memory.Lane.Variables[slot].Name
		shows += fmt.Sprintf("show(%q, q->%[1]s), ", pointer)
	}
	subject.Source += "#define DESCRIBE " + shows + "showNodes(q->" + pointer + `), fprintf(stderr, "front=%d\n", q->empty() ? 0 : q->front())` + "\n"
	return subject
}

// randomLetters drifts between filling and draining, so that it often meets the empty queue.
func randomLetters(random *rand.Rand, pushesFront bool) string {
	mixes := []string{"EEEDFY", "EDDDFY", "ED"}
	if pushesFront {
		mixes = append(mixes, "PPEDD")
	}
	var letters []byte
	for range 8 {
		mix := mixes[random.IntN(len(mixes))]
		for range random.IntN(20) {
			letters = append(letters, mix[random.IntN(len(mix))])
		}
	}
	return string(letters)
}

func TestListingsRunAsTheyDoNatively(t *testing.T) {
	t.Parallel()
	const scenariosEach = 25
	var subjects []nativetest.Subject
	var scenarios []nativetest.Scenario
	var wanted [][]string
	for i, listing := range queue.Listings() {
		subjects = append(subjects, describedListing(t, listing))
		for seed := range uint64(scenariosEach) {
			letters := randomLetters(rand.New(rand.NewPCG(uint64(i), seed)), lang.BuiltIn(listing).Function(trace.PushFront) != nil)
			scenarios = append(scenarios, nativetest.Scenario{Subject: listing.ID, Letters: strings.ReplaceAll(letters, "", "?") + "X"})
			wanted = append(wanted, describeEachOperation(t, lang.BuiltIn(listing), letters))
		}
	}
	program := nativetest.NewWorkshop(t).Build(t, nativetest.Sanitizer, subjects...)
	for i, outcome := range program.Run(t, scenarios...) {
		if outcome.Verdict != nativetest.OK {
			t.Fatalf("%v natively: %s\n%s", scenarios[i], outcome.Verdict, outcome.Log)
		}
		native := strings.Split(outcome.Log, "\n")
		for op, interpreted := range wanted[i] {
			if native[op] != interpreted {
				t.Fatalf("%v, after operation %d:\nnative      %s\ninterpreted %s", scenarios[i], op, native[op], interpreted)
			}
		}
	}
}

// describeEachOperation gives the memory, and what front answers, after the set-up and after each operation.
func describeEachOperation(t *testing.T, q *queue.Queue, letters string) (described []string) {
	lane := run(t, q, strings.ReplaceAll(letters, "", "F")+"X")
	if lane.Fault != nil {
		t.Fatalf("%s: %s", letters, lane.Fault.Says.Plain())
	}
	cursor := trace.NewCursor(lane)
	for op := range slices.Chunk(lane.Runs, 2) {
		cursor.Seek(trace.At{Op: 2*len(described) + 1})
		front, _ := strconv.Atoi(op[0].Result)
		described = append(described, fmt.Sprintf("%s front=%d", describe(cursor.Memory), front))
	}
	return described
}
