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
void show(const char* name, int value) {
  const bool unset = value == 0x77777777 || value == (int)0xbebebebe; // the latter is the sanitizer's pattern
  fprintf(stderr, unset ? "%s=? " : "%s=%d ", name, value);
}
void showCells(const char* name, int* cells, size_t bytes) {
  for (int i = 0; i < bytes / sizeof(int); i++) fprintf(stderr, "%s[%d]", name, i), show("", cells[i]);
}
template <int N> void showRow(const char* name, int (&cells)[N]) { showCells(name, cells, sizeof cells); }
extern "C" size_t __sanitizer_get_allocated_size(const volatile void*);
void showRow(const char* name, int*& cells) { showCells(name, cells, __sanitizer_get_allocated_size(cells)); }
`

// describedListing prints, natively, what describe does of the interpreter's memory.
func describedListing(t *testing.T, listing *queue.Listing) nativetest.Subject {
	source := strings.NewReplacer("struct Node {", "struct Node {"+numberedNodes, "class ", "struct ").Replace(listing.Source)
	subject := nativetest.Listing(listing.ID, nodeTable+source)
	memory := memoryAfter(run(t, lang.BuiltIn(listing), ""))
	var shows string
	for slot := range memory.Variables {
		variable := memory.Lane.Variables[slot]
		shows += fmt.Sprintf("%s(%q, q->%[2]s); ", map[bool]string{true: "showRow", false: "show"}[variable.Row], variable.Name)
	}
	for i, field := range memory.Lane.Fields {
		if i == 0 {
			shows += "for (int n = 1; n <= newest; n++) if (nodes[n]) 0"
		}
		shows += fmt.Sprintf(`, fprintf(stderr, "n%%d.", n), show(%q, ((Node*)nodes[n])->%[1]s)`, field.Name)
	}
	if len(memory.Lane.Fields) > 0 {
		subject.Source += "template <class Q> typename Q::Node nodeOf(Q*);\ntypedef decltype(nodeOf(q)) Node;\n"
	}
	subject.Source += "#define DESCRIBE " + shows + `; v = 0; if (!q->empty()) FRONT; fprintf(stderr, "front=%d\n", v)` + "\n"
	return subject
}

// randomLetters drifts between filling and draining, so that it often meets the empty queue and the full one.
func randomLetters(random *rand.Rand, q *queue.Queue) string {
	mixes := []string{"EEEDFY", "EDDDFY", "ED", "PPEDD", "EPBBD", "EEPB"}
	for i := range mixes {
		mixes[i] = ownLetters(q, mixes[i])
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
			letters := randomLetters(rand.New(rand.NewPCG(uint64(i), seed)), lang.BuiltIn(listing))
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
		t.Fatalf("%s: %s", letters, lane.Fault.Says.String())
	}
	cursor := trace.NewCursor(lane)
	for op := range slices.Chunk(lane.Runs, 2) {
		cursor.Seek(trace.At{Op: 2*len(described) + 1})
		front, _ := strconv.Atoi(op[0].Result)
		described = append(described, fmt.Sprintf("%s front=%d", describe(cursor.Memory), front))
	}
	return described
}
