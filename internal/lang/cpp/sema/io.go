package sema

import (
	"regexp"
	"slices"
	"strings"

	"queuelab/internal/ir"
	"queuelab/internal/lang/cpp/lex"
	"queuelab/internal/lang/cpp/syntax"
	"queuelab/internal/wording"
)

var (
	streams      = wordSet("cout cerr clog cin")
	manipulators = wordSet("flush setw setfill setprecision fixed left right boolalpha dec hex showpoint")
	formatVerb   = regexp.MustCompile(`%[-+ #0-9.]*[hlzjtL]*[a-zA-Z%]`)
)

// libraryName returns the word that e is, unless the file declares it.
func (b *body) libraryName(e *syntax.Expr) string {
	if e.Kind != syntax.Ident || b.lookup(e.Name, b.scope, anything) != nil {
		return ""
	}
	return e.Name.Last()
}

func (b *body) streamName(e *syntax.Expr) string {
	if name := b.libraryName(e); streams[name] {
		return name
	}
	return ""
}

// stream lowers a chain of << on cout or of >> on cin. It returns nil for any other shift.
func (b *body) stream(e *syntax.Expr) *ir.Expr {
	var operands []*syntax.Expr
	first := e
	for ; first.Kind == syntax.Binary && first.Op == e.Op; first = first.X {
		operands = append(operands, first.Y)
	}
	slices.Reverse(operands)
	switch name := b.streamName(first); {
	case name == "" && (first.Kind != syntax.Ident || b.expr(first).Type != ir.StreamType):
		return nil
	case (name == "cin") != (e.Op == ">>"):
		b.FailSurely(true, e.Span, wording.CppWrongArrows.With())
	case name == "cin":
		return b.input(operands)
	}
	var done *ir.Expr
	var pieces []*ir.Expr
	for _, operand := range operands {
		switch name := b.libraryName(operand); {
		case name == "endl":
			pieces = append(pieces, chars("\n"))
		case manipulators[name], operand.Kind == syntax.Call && manipulators[b.libraryName(operand.X)]:
		default:
			value := b.printable(operand)
			if value.Type.Kind != ir.Struct {
				pieces = append(pieces, value)
				continue
			}
			call := b.overloaded("<<", operand.Span, constant(ir.StreamType, 0), value)
			if call == nil {
				b.Unsupported(operand.Span, wording.CppPrintsStruct.With())
			}
			done, pieces = then(then(done, printing(pieces...)), call), nil
		}
	}
	return retyped(then(done, printing(pieces...)), ir.StreamType)
}

func (b *body) streamMethod(e *syntax.Expr) *ir.Expr {
	switch name := e.X.Name.Last(); {
	case name == "getline" && len(e.Args) > 0:
		return b.input(e.Args[:1])
	case name != "ignore" && name != "flush" && name != "clear":
		b.Unsupported(e.Span, wording.Piece(b.Spelling(e.X.Span)))
	}
	return constant(ir.IntType, 0)
}

func printing(pieces ...*ir.Expr) *ir.Expr {
	return &ir.Expr{Op: ir.Print, Type: ir.IntType, Args: pieces}
}

func (b *body) printable(e *syntax.Expr) *ir.Expr {
	if b.isCaught(e) {
		return chars("exception")
	}
	value := b.value(e)
	b.complete(value.Type, e.Span)
	return value
}

func (b *body) shown(e *syntax.Expr) *ir.Expr {
	value := b.printable(e)
	if value.Type.Kind == ir.Struct {
		b.Unsupported(e.Span, wording.CppPrintsStruct.With())
	}
	return value
}

// input lowers the reading of values, each of which is the element being enqueued.
func (b *body) input(targets []*syntax.Expr) *ir.Expr {
	var reads *ir.Expr
	for _, target := range targets {
		read := &ir.Expr{Op: ir.Input, Type: ir.VoidType, N: 1}
		switch x := b.expr(target); {
		case x.Type.IsText() && (x.Op != ir.Address || x.A.Type.Kind == ir.Array):
			read.B = rvalue(x)
		case x.Type.Kind == ir.Pointer:
			read.A = b.follow(rvalue(x), target.Span)
		case x.IsPlace() && x.Type.Kind != ir.Struct:
			read.A = x
		default:
			b.Unsupported(target.Span, wording.CppReadsInto.Naming(x.Text))
		}
		reads = then(reads, read)
	}
	b.CheckNesting(targets[0].Span, len(targets))
	return then(reads, constant(ir.IntType, int64(len(targets))))
}

// skipsInput recognizes the loop that throws the rest of a typed line away: while (getchar() != '\n');
func (b *body) skipsInput(s *syntax.Stmt) bool {
	var reads func(e *syntax.Expr) bool
	reads = func(e *syntax.Expr) bool {
		return e != nil && (b.libraryName(e) == "getchar" || reads(e.X) || reads(e.Y))
	}
	return s.Kind == syntax.Loop && s.Init == nil && s.Body.Kind == syntax.Block && len(s.Body.List) == 0 && reads(s.X)
}

// inputOutputCall lowers a call of printf, scanf and their kin. It returns nil for any other.
func (b *body) inputOutputCall(name string, e *syntax.Expr) *ir.Expr {
	args := e.Args
	switch {
	case len(args) == 0:
		return nil
	case name == "printf" || name == "printf_s":
		return b.formatted(args[0], args[1:])
	case name == "puts" || name == "perror":
		return printing(b.shown(args[0]), chars("\n"))
	case name == "putchar":
		return printing(b.valueAs(args[0], ir.CharType))
	case name == "fputs":
		return printing(b.shown(args[0]))
	case name == "gets" || name == "fgets":
		return b.input(args[:1])
	case len(args) == 1:
		return nil
	case name == "fprintf":
		return b.formatted(args[1], args[2:])
	case name == "sprintf" || name == "sprintf_s" && args[1].Kind == syntax.Literal && args[1].Token.Kind == lex.String:
		return b.printedInto(args[0], constant(ir.LongType, -1), args[1:])
	case (name == "snprintf" || name == "sprintf_s") && len(args) > 2:
		return b.printedInto(args[0], b.valueAs(args[1], ir.LongType), args[2:])
	case name == "getline":
		return b.input(args[1:2])
	case name == "scanf" || name == "scanf_s":
		for _, target := range args[1:] {
			if decayed(b.expr(target).Type).Kind != ir.Pointer {
				b.Fail(target.Span, wording.CppScanfNeedsAddress.Naming(b.Spelling(target.Span)))
			}
		}
		if format := args[0].Token; len(args) == 2 && format != nil && strings.Contains(format.Text, "%s") && b.expr(args[1]).Type.IsText() {
			return then(&ir.Expr{Op: ir.Input, Type: ir.VoidType, N: 1, B: b.value(args[1])}, constant(ir.IntType, 1))
		}
		return b.input(args[1:])
	}
	return nil
}

func (b *body) printedInto(target *syntax.Expr, room *ir.Expr, args []*syntax.Expr) *ir.Expr {
	call := b.formatted(args[0], args[1:])
	call.A, call.B = b.valueAs(target, charPointer), room
	return call
}

// formatted splits a format around its verbs. Widths and precisions are not applied.
func (b *body) formatted(format *syntax.Expr, args []*syntax.Expr) *ir.Expr {
	var pieces []*ir.Expr
	if format.Kind == syntax.Literal && format.Token.Kind == lex.String {
		text, done := format.Token.Text, 0
		for _, verb := range formatVerb.FindAllStringIndex(text, -1) {
			b.charge(format.Span, 1)
			pieces = append(pieces, chars(text[done:verb[0]]))
			done = verb[1]
			if letter := text[done-1]; letter == '%' {
				pieces = append(pieces, chars("%"))
			} else if len(args) > 0 {
				pieces, args = append(pieces, b.shownAs(letter, args[0])), args[1:]
			}
		}
		pieces = append(pieces, chars(text[done:]))
	} else {
		pieces = append(pieces, b.shown(format))
	}
	for _, arg := range args {
		pieces = append(pieces, b.shown(arg))
	}
	return printing(pieces...)
}

func (b *body) shownAs(verb byte, e *syntax.Expr) *ir.Expr {
	switch value := b.shown(e); {
	case verb == 'c' && value.Type.IsNumber():
		return b.convert(value, ir.CharType, e.Span)
	case value.Type.IsChar():
		return b.convert(value, ir.IntType, e.Span)
	case verb != 's' && value.Type.IsText():
		return b.reshape(value, voidPointer)
	default:
		return value
	}
}
