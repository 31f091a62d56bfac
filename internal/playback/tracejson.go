package playback

import (
	"bufio"
	"bytes"
	"context"
	"encoding/json"
	"io"

	"queuelab/internal/contents"
	"queuelab/internal/message"
	"queuelab/internal/narrate"
	"queuelab/internal/scenario"
	"queuelab/internal/trace"
)

const traceVersion = 1

// Bounds on source text that is repeated for every step.
const longestCode, longestPlace = 200, 80

type stepJSON struct {
	Line    int          `json:"line"`
	Code    string       `json:"code"`
	Says    string       `json:"says"`
	Effects []effectJSON `json:"effects"`
	Ends    []string     `json:"ends,omitempty"` // locals that ended just before the step
}

type effectJSON struct {
	Kind      string  `json:"kind"`
	Node      string  `json:"node,omitempty"`
	Array     string  `json:"array,omitempty"`
	Length    *int    `json:"length,omitempty"`
	Outcome   *bool   `json:"outcome,omitempty"`
	Place     string  `json:"place,omitempty"`
	From      *string `json:"from,omitempty"`
	To        *string `json:"to,omitempty"`
	Implicit  bool    `json:"implicit,omitempty"`
	Collected bool    `json:"collected,omitempty"`
}

// FaultJSON is a fault as the trace and the checker give it.
type FaultJSON struct {
	Kind  trace.FaultKind  `json:"kind"`
	Op    int              `json:"op"`
	Line  int              `json:"line"`
	Says  message.Sentence `json:"says"`
	At    string           `json:"at"`
	Cause string           `json:"cause,omitempty"`
}

// NewFaultJSON returns the public form of a fault, or nil for none.
func NewFaultJSON(fault *trace.Fault) *FaultJSON {
	if fault == nil {
		return nil
	}
	public := &FaultJSON{Kind: fault.Kind, Op: fault.At.Op, Line: fault.Line, Says: fault.Says, At: fault.At.String()}
	if fault.Cause.Op > 0 {
		public.Cause = fault.Cause.String()
	}
	return public
}

// In returns a copy that is fixed in one language, to be encoded.
func (f *FaultJSON) In(locale message.Locale) *FaultJSON {
	if f == nil {
		return nil
	}
	fixed := *f
	fixed.Says = f.Says.In(locale)
	return &fixed
}

// FormatOps returns the canonical text of each operation.
func FormatOps(ops []trace.Op) []string {
	texts := make([]string, len(ops))
	for i, op := range ops {
		texts[i] = scenario.FormatOp(op)
	}
	return texts
}

// traceWriter streams JSON, so that a long trace is never held whole. The first error sticks to out.
type traceWriter struct {
	locale  message.Locale
	out     *bufio.Writer
	scratch bytes.Buffer
	encoder *json.Encoder
}

// put writes JSON text, then a value.
func (w *traceWriter) put(text string, value any) {
	w.scratch.Reset()
	_ = w.encoder.Encode(value) // plain data, into memory
	w.raw(text)
	_, _ = w.out.Write(bytes.TrimSpace(w.scratch.Bytes()))
}

func (w *traceWriter) raw(text string) { _, _ = w.out.WriteString(text) }

func comma(index int) string {
	if index == 0 {
		return ""
	}
	return ","
}

// WriteTrace writes the show as the trace of docs/api.md, in the context's locale.
func (s *Show) WriteTrace(ctx context.Context, out io.Writer, notes []message.Sentence) error {
	w := &traceWriter{locale: message.LocaleOf(ctx), out: bufio.NewWriter(out)}
	w.encoder = json.NewEncoder(&w.scratch)
	w.encoder.SetEscapeHTML(false)
	w.put(`{"version":`, traceVersion)
	w.put(`,"ops":`, FormatOps(s.Ops))
	w.put(`,"notes":`, message.AllIn(notes, w.locale))
	w.raw(`,"lanes":[`)
	for i, lane := range s.Lanes {
		w.raw(comma(i))
		if err := w.lane(ctx, lane); err != nil {
			return err
		}
	}
	w.raw("]}\n")
	return w.out.Flush()
}

func (w *traceWriter) lane(ctx context.Context, lane *Lane) error {
	record, narrator := lane.Trace, lane.narratorOf(contents.NewReader(trace.NewCursor(lane.Trace), lane.design))
	w.put(`{"variant":`, lane.ID)
	if lane.Language != trace.Cpp {
		w.put(`,"language":`, lane.Language)
	}
	w.raw(`,"setup":[`)
	for i, says := range narrate.Setup(record) {
		w.put(comma(i), newStepJSON(record, record.Setup[i], says.Plain(w.locale)))
	}
	w.raw(`],"ops":[`)
	for op, run := range record.Runs {
		if err := ctx.Err(); err != nil {
			return err
		}
		w.put(comma(op)+`{"status":`, run.Status)
		if run.HasResult {
			w.put(`,"result":`, run.Result)
		}
		w.raw(`,"steps":[`)
		for i, step := range run.Steps {
			narrator.Cursor.Seek(trace.At{Op: op + 1, Step: i + 1})
			w.put(comma(i), newStepJSON(record, step, narrator.Says().Plain(w.locale)))
		}
		narrator.Cursor.Seek(trace.At{Op: op + 1})
		w.put(`],"says":`, narrator.Says().Plain(w.locale))
		w.raw("}")
	}
	values := []string{}
	for _, item := range narrator.Cursor.Items() {
		values = append(values, record.Ops[item-1].Value)
	}
	w.put(`],"queue":`, values)
	w.put(`,"fault":`, NewFaultJSON(record.Fault).In(w.locale))
	w.raw("}")
	return nil
}

func newStepJSON(lane *trace.Lane, step trace.Step, says string) stepJSON {
	public := stepJSON{Line: step.Line, Code: message.Clip(step.Code, longestCode), Says: says, Effects: []effectJSON{}}
	for _, effect := range step.Effects {
		shown := effectJSON{Implicit: effect.Implicit, Collected: effect.Collected}
		switch effect.Kind {
		case trace.Alloc:
			shown.Kind, shown.Node = "alloc", effect.Place.Node.String()
		case trace.Free:
			shown.Kind, shown.Node = "free", effect.Place.Node.String()
		case trace.Check:
			shown.Kind, shown.Outcome = "check", new(effect.Outcome)
		case trace.Write:
			shown.Kind, shown.Place = "write", message.Clip(lane.Name(effect.Place), longestPlace)
			shown.From, shown.To = new(message.Clip(lane.Text(effect.From), longestPlace)), new(message.Clip(lane.Text(effect.To), longestPlace))
		case trace.MakeArray:
			shown.Kind, shown.Array, shown.Length = "alloc-array", effect.Array.String(), &lane.Arrays[effect.Array-1].Length
		case trace.FreeArray:
			shown.Kind, shown.Array = "free-array", effect.Array.String()
		case trace.WriteCell:
			shown.Kind, shown.Place = "write", effect.Cell().String()
			shown.From, shown.To = new(message.Clip(lane.Text(effect.From), longestPlace)), new(message.Clip(lane.Text(effect.To), longestPlace))
		case trace.InsertCell:
			shown.Kind, shown.Place = "insert", effect.Cell().String()
		case trace.RemoveCell:
			shown.Kind, shown.Place = "remove", effect.Cell().String()
		case trace.Leave:
			public.Ends = append(public.Ends, message.Clip(lane.Name(effect.Place), longestPlace))
			continue
		default:
			continue
		}
		public.Effects = append(public.Effects, shown)
	}
	return public
}
