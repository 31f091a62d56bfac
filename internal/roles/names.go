// Package roles knows the parts that functions play in a queue, and what their names suggest in any language.
package roles

import (
	"regexp"
	"slices"
	"strings"
	"unicode"
)

// Name is an identifier split into lower-case words: isQueueEmpty is "is", "queue", "empty".
type Name []string

// Split splits an identifier.
func Split(identifier string) Name {
	var spaced strings.Builder
	previous := ' '
	for _, r := range identifier {
		if !unicode.IsLetter(r) {
			r = ' '
		} else if unicode.IsUpper(r) && unicode.IsLower(previous) {
			spaced.WriteByte(' ')
		}
		spaced.WriteRune(unicode.ToLower(r))
		previous = r
	}
	return strings.Fields(spaced.String())
}

// JoinVerb mends EnLinkQueue and DeLinkQueue, whose verb has another word inside it.
func (n Name) JoinVerb() Name {
	verbs := map[string]string{"en": "enqueue", "de": "dequeue"}
	if len(n) < 2 || verbs[n[0]] == "" || !n[len(n)-1:].Has(QueueWords) {
		return n
	}
	return append(Name{verbs[n[0]]}, n[1:]...)
}

// Vocabulary is a list of words, each of which matches a word of a name or two in a row (En, Queue).
// One that ends with * need only start them; one that starts with * may stand anywhere inside a word.
type Vocabulary []string

// Words makes a vocabulary of a list with spaces.
func Words(list string) Vocabulary { return strings.Fields(list) }

// Has reports whether any word of the name is in a vocabulary.
func (n Name) Has(v Vocabulary) bool {
	for i, word := range n {
		next := ""
		if i+1 < len(n) {
			next = n[i+1]
		}
		if slices.ContainsFunc(v, func(known string) bool { return matches(known, word, next) }) {
			return true
		}
	}
	return false
}

// SaysOnly reports whether every word of the name is in a vocabulary.
func (n Name) SaysOnly(v Vocabulary) bool {
	return !slices.ContainsFunc(n, func(word string) bool { return !Name{word}.Has(v) })
}

var plainDisplayWords = slices.Concat(DisplayWords, QueueWords, StackWords, Words("to string all the elements items list deque"))

// IsPlainDisplay reports whether a name promises the whole queue and nothing else, unlike printOdd and printAndClear.
func (n Name) IsPlainDisplay() bool { return n.SaysOnly(plainDisplayWords) && !n.Has(Words("dump*")) }

func matches(known, word, next string) bool {
	if known[0] == '*' {
		return strings.Contains(word, known[1:])
	}
	if known[0] != word[0] {
		return false
	}
	stem, open := strings.CutSuffix(known, "*")
	rest, spans := strings.CutPrefix(stem, word)
	if open {
		return strings.HasPrefix(word, stem) || spans && strings.HasPrefix(next, rest)
	}
	return spans && (rest == "" || rest == next)
}

// What words suggest.
var (
	EnqueueWords       = Words("*enqu enq* equeue enterq* *enfil *encol acolar *accoda *rudui *入队")
	AddWords           = Words("*push inject *insert *inser add* *append put* offer enter join ins in inqueue queuein qadd qput qstore *queueadd *queueput *ekle adicion* agreg* inclu* empilh* apil* anadir tambah* ajout*")
	DequeueWords       = Words("*dequeu dequeu* *dequu deq *desenfil *defil *desencol *decol *chudui *出队")
	RemoveWords        = Words("*pop *remov del* *delet deq* dq qdel* dlt rem *desfil poll serve* take leave extract* shift out outqueue queueout retir* *elimin *suprim *sacar qget qretrieve *cikar exclu* borrar* desacol* atend* quitar hapus* apaga* enlev*")
	FrontWords         = Words("*front *first *head *begin beg f start *left top inicio frente depan awal debut")
	RearWords          = Words("*rear *back *tail *last *right r end atend *tatend *eatend *datend *fromend fim fin final ultimo belakang akhir")
	MiddleWords        = Words("*after *before *middle mid pos* index *sorted prio* *priority key nth kth *duplicate *stack all")
	PeekWords          = Words("*peek *peak retrieve *frente *primeir *primer")
	EmptyWords         = Words("*empty *vazi *vaci *vide *kosong")
	FullWords          = Words("*full *llen *cheia *cheio *plein *penuh voll* dolu* peln* pełn* pien*")
	StackWords         = Words("*stack *stk *pilha pila* pile lifo *栈")
	NegatedWords       = Words("not non *notempty *nonempty *makeempty make set create* new init*")
	SizeWords          = Words("*size *length *lenght len *count num* *tamanho tamanio quantidade")
	LimitWords         = Words("*max *cap *limit *bound")
	SetupWords         = Words("*init *inic *creat new* make* *construct build* setup start alloc* cria* crea* open")
	DestroyWords       = Words("*destr *destory *free *dispose *release *delet del *dealloc *deinit *cleanup *liber kill* finalize close")
	StrongDestroyWords = Words("*destr *destory *desctr *dispose")
	ClearWords         = Words("*clear *clean *empty *purge reset flush removeall erase")
	NodeWords          = Words("*node *elem *item *cell *entry *link *nodo no")
	QueueWords         = Words("*queue *fifo q *fila *cola *schlange kolejk* kuyru* antri*")
	StatusWords        = Words("*status *err ok *succe *flag *empty *flow *valid *fail rc code bool* state")
	DisplayWords       = Words("*displ disp *print *show *travers *travel dump view* output imprim* mostra* exib* affich* tampil* listar* visit*")
	ReuseWords         = Words("*clear makeempty *makeempty *purge reset flush removeall deleteall dequeueall esvazi* limpa* limpia* vaciar*")
	// OtherStructureWords name what is easily taken for a queue.
	OtherStructureWords = Words("*stack *list *tree *graph *heap *pilha *pila pile *lista *hash")
	// QueueFileWords leave out q, which in a file's name is a question's number.
	QueueFileWords = Words("*queue *deque *fifo *fila cola* coda *schlange kolejk* kuyru* antri* *队列")
	PriorityWords  = Words("*priorit *priorid prio pq*")
	LengthWords    = Words("*size len* n *bytes")
)

var storageSuffix = regexp.MustCompile(`_(?i:linked_?list|linked|list|ll|array|arr)$|(?:Linked_?List|Linked|List|LL|Array|Arr)$`)

// CutStorage splits a name such as insert_list before the words that say where the elements are kept.
func CutStorage(name string) (stem, storage string) {
	storage = storageSuffix.FindString(name)
	return strings.TrimSuffix(name, storage), storage
}
