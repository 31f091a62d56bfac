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

// vocabulary is a list of words, each of which matches a word of a name or two in a row (En, Queue).
// One that ends with * need only start them; one that starts with * may stand anywhere inside a word.
type vocabulary []string

func words(list string) vocabulary { return strings.Fields(list) }

func (n name) has(v vocabulary) bool {
	for i, word := range n {
		pair := word
		if i+1 < len(n) {
			pair += n[i+1]
		}
		if slices.ContainsFunc(v, func(known string) bool {
			if known[0] == '*' {
				return strings.Contains(word, known[1:])
			}
			stem, open := strings.CutSuffix(known, "*")
			return word == stem || pair == stem || open && strings.HasPrefix(pair, stem)
		}) {
			return true
		}
	}
	return false
}

var (
	enqueueWords       = words("*enqu enq* equeue enterq* *enfil *encol *accoda *rudui *入队")
	addWords           = words("*push *insert *inser add* *append put* offer enter join ins in inqueue queuein qadd qput qstore *queueadd *queueput *ekle")
	dequeueWords       = words("*dequeu dequeu* *dequu deq *desenfil *defil *desencol *decol *chudui *出队")
	removeWords        = words("*pop *remov del* *delet deq* dq qdel* dlt rem *desfil poll serve* take leave extract* shift out outqueue queueout retir* *elimin *suprim *sacar qget qretrieve *cikar")
	frontWords         = words("*front *first *head *begin beg start *left top inicio frente depan awal debut")
	rearWords          = words("*rear *back *tail *last *right end atend *tatend *eatend *datend *fromend fim fin final ultimo belakang akhir")
	middleWords        = words("*after *before *middle mid pos* index *sorted prio* *priority key nth kth *duplicate *stack all")
	peekWords          = words("*peek *peak retrieve *frente *primeir *primer")
	emptyWords         = words("*empty *vazia *vacia *vide *kosong")
	negatedWords       = words("not non *notempty *nonempty *makeempty make set create* new init*")
	sizeWords          = words("*size *length *lenght len *count num* *tamanho")
	limitWords         = words("*max *cap *limit *bound")
	setupWords         = words("*init *inic *creat new* make* *construct build* setup start alloc* cria* crea* open")
	destroyWords       = words("*destr *destory *free *dispose *release *delet del *dealloc *deinit *cleanup *liber kill* finalize close")
	strongDestroyWords = words("*destr *destory *desctr *dispose")
	clearWords         = words("*clear *clean *empty *purge reset flush removeall erase")
	nodeWords          = words("*node *elem *item *cell *entry *link *nodo no")
	queueWords         = words("*queue *fifo q *fila *cola")
	statusWords        = words("*status *err ok *succe *flag *empty *flow *valid *fail rc code bool* state")
	lengthWords        = words("*size len* n *bytes")
)
