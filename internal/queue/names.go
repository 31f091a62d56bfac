package queue

import (
	"slices"
	"strings"
	"unicode"
)

// name is an identifier split into lower-case words: isQueueEmpty is "is", "queue", "empty".
type name []string

func splitName(identifier string) name {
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

// vocabulary is a list of words. One that starts with * also counts inside a longer
// word, or across several; one that ends with * counts at the start of a word.
type vocabulary []string

func words(list string) vocabulary { return strings.Fields(list) }

func (n name) has(v vocabulary) bool {
	joined := strings.Join(n, "")
	return slices.ContainsFunc(v, func(word string) bool {
		if part, anywhere := strings.CutPrefix(word, "*"); anywhere {
			return strings.Contains(joined, part)
		}
		stem, open := strings.CutSuffix(word, "*")
		return slices.ContainsFunc(n, func(w string) bool { return w == stem || open && strings.HasPrefix(w, stem) })
	})
}

var (
	enqueueWords = words("*enqu enq* *inqueue *queuein enterq* *enfil *encol *accoda *rudui *入队")
	addWords     = words("*push *insert *inser add* *append put* offer enter join ins in qadd qput qstore *queueadd *queueput *ekle")
	dequeueWords = words("*dequeu *dequu deq *outqueue *queueout *desenfil *defil *desencol *decol *chudui *出队")
	removeWords  = words("*pop *remov del* *delet deq* dq poll serve* take leave extract* shift out retir* *elimin qget qretrieve *cikar")
	getWords     = words("get next retrieve fetch")
	frontWords   = words("*front *first *head *begin beg start *left top")
	rearWords    = words("*rear *back *tail *last *right end *atend *fromend")
	middleWords  = words("*after *before *middle mid pos* index *sorted *priority key nth kth *duplicate *stack all")
	peekWords    = words("*peek *peak *frente *primeir *primer")
	emptyWords   = words("*empty *vazia *vacia *vide *kosong")
	negatedWords = words("not non *notempty *nonempty *makeempty make set create* new init*")
	sizeWords    = words("*size *length *lenght len *count num* *tamanho")
	limitWords   = words("*max *cap *limit *bound")
	setupWords   = words("*init *inic *creat new* make* *construct build* setup start alloc* cria* crea* open")
	destroyWords = words("*destr *destory *free *dispose *release *delet del *dealloc *deinit *cleanup *liber kill* finalize close")
	clearWords   = words("*clear *clean *empty *purge reset flush *removeall erase")
	nodeWords    = words("*node *elem *item *cell *entry *link *nodo no")
	queueWords   = words("*queue *fifo q *fila *cola")
	statusWords  = words("*status *err ok *succe *flag *empty *flow *valid *fail rc code bool* state")
	lengthWords  = words("*size len* n *bytes")
)
