package sema

import (
	"slices"
	"strings"

	"queuelab/internal/ir"
	"queuelab/internal/lang/cpp/lex"
	"queuelab/internal/lang/cpp/syntax"
	"queuelab/internal/problem"
	"queuelab/internal/wording"
)

var (
	voidPointer = ir.PointerTo(ir.VoidType)
	charPointer = ir.PointerTo(ir.CharType)
)

var builtInTypes = map[string]*ir.Type{
	"void": ir.VoidType, "bool": ir.BoolType, "_Bool": ir.BoolType, "string": ir.StringType,
	"float": ir.FloatType, "double": ir.DoubleType,
	"char": ir.CharType, "int8_t": ir.CharType, "unsigned char": ir.UCharType, "uint8_t": ir.UCharType,
	"short": ir.ShortType, "int16_t": ir.ShortType, "unsigned short": ir.UShortType, "uint16_t": ir.UShortType,
	"int": ir.IntType, "int32_t": ir.IntType, "unsigned int": ir.UIntType, "uint32_t": ir.UIntType, "uint": ir.UIntType,
	"long": ir.LongType, "int64_t": ir.LongType, "ssize_t": ir.LongType, "ptrdiff_t": ir.LongType, "intptr_t": ir.LongType,
	"unsigned long": ir.ULongType, "uint64_t": ir.ULongType, "size_t": ir.ULongType, "uintptr_t": ir.ULongType,
	"ostream": ir.StreamType, "intmax_t": ir.LongType, "uintmax_t": ir.ULongType,
	"pthread_mutex_t": ir.LongType, "pthread_cond_t": ir.LongType, "pthread_rwlock_t": ir.LongType, "pthread_spinlock_t": ir.IntType,
	"pthread_mutexattr_t": ir.IntType, "pthread_t": ir.ULongType, "mtx_t": ir.LongType, "cnd_t": ir.LongType,
	"time_t": ir.LongType, "pid_t": ir.IntType,
}

// resolve returns the type that is written. A struct in it may not be laid out yet.
func (u *Unit) resolve(t *syntax.Type, s *scope) *ir.Type {
	switch t.Kind {
	case syntax.BasicType:
		if builtInTypes[t.Word] == nil {
			u.Unsupported(t.Span, wording.CppMisplacedType.Naming(t.Word))
		}
		return builtInTypes[t.Word]
	case syntax.NamedType:
		return u.named(t.Name, s)
	case syntax.TaggedType:
		return u.tagged(t.Name, s)
	case syntax.ClassType:
		return u.define(t.Class, s, nil).typ
	case syntax.EnumType:
		return ir.IntType
	case syntax.PointerType:
		return ir.PointerTo(u.resolve(t.Elem, s).Referent())
	case syntax.ReferenceType:
		return referenceTo(u.resolve(t.Elem, s))
	case syntax.ArrayType:
		if t.Length == nil {
			u.Unsupported(t.Span, wording.CppArrayWithoutLength.With())
		}
		return u.arrayOf(u.resolve(t.Elem, s), u.constant(t.Length, s), t.Span)
	case syntax.FunctionType:
		return ir.VoidType // a pointer to one may be held, but not called
	default:
		if t.Length != nil {
			u.Unsupported(t.Span, wording.CppNumberAsTemplateArgument.With())
		}
		u.Unsupported(t.Span, wording.Piece(t.Word))
		return nil
	}
}

// referenceTo leaves a stream as it is: all output is one, so there is nothing to refer to.
func referenceTo(t *ir.Type) *ir.Type {
	if t == ir.StreamType {
		return t
	}
	return ir.ReferenceTo(t)
}

func (u *Unit) arrayOf(elem *ir.Type, length int64, at lex.Span) *ir.Type {
	u.complete(elem, at)
	if length < 1 {
		u.Unsupported(at, wording.CppEmptyArray.With())
	}
	u.checkCells(at, min(length, MaxTypeCells+1)*int64(elem.Cells))
	return ir.ArrayOf(elem, int(length))
}

func (u *Unit) checkCells(at lex.Span, cells int64) {
	if cells > MaxTypeCells {
		panic(u.Problem(problem.TooLarge, at, wording.CppTypeTooLarge.With(wording.Number(MaxTypeCells))))
	}
}

// findType returns the type that a name stands for, or nil.
func (u *Unit) findType(name syntax.Name, s *scope) *ir.Type {
	if e := u.lookup(name, s, aType); e != nil {
		return u.typeOf(e, name.Parts[len(name.Parts)-1], s, name.Span)
	}
	if holding := holdings[name.Last()]; holding != ir.Plain {
		return held(u.pointee(name, s), holding)
	}
	return builtInTypes[name.Last()]
}

func (u *Unit) named(name syntax.Name, s *scope) *ir.Type {
	t := u.findType(name, s)
	if t == nil {
		u.unknown(name, s, foreignNames)
	}
	return t
}

// tagged resolves `struct name`, which C allows even where no such struct is defined.
func (u *Unit) tagged(name syntax.Name, s *scope) *ir.Type {
	e := u.lookup(name, s, aTag)
	if e == nil && u.looseTags[name.Last()] == nil {
		if e = u.lookup(name, s, aType); e != nil && e.decl != nil && e.decl.Type.Kind != syntax.ClassType {
			e = nil
		}
	}
	if e != nil {
		return u.typeOf(e, name.Parts[len(name.Parts)-1], s, name.Span)
	}
	if u.looseTags[name.Last()] == nil {
		u.looseTags[name.Last()] = &ir.Type{Kind: ir.Struct, Name: name.Last()}
	}
	return u.looseTags[name.Last()]
}

// typeOf returns the type of a type's entity, with the template arguments that were written in s.
func (u *Unit) typeOf(e *entity, part syntax.NamePart, s *scope, at lex.Span) *ir.Type {
	if c := u.classOf[e.typ]; c != nil && c.template != nil && part.Args != nil {
		e = c.template
	}
	if e.typ != nil {
		return e.typ
	}
	u.descend(at)
	defer u.ascend()
	if e.decl.Template == nil {
		e.typ = u.resolve(e.decl.Type, e.scope)
		if e.typ.Kind == ir.Struct && e.typ.Name == "" {
			e.typ.Name = part.Text
		}
		return e.typ
	}
	if len(part.Args) > len(e.decl.Template) {
		u.Fail(at, wording.CppTakesTypes.Of(len(e.decl.Template), wording.Piece(part.Text)))
	}
	args := u.unbound(e.decl.Template) // for those left to a default or to deduction
	for i, arg := range part.Args {
		if !strings.HasPrefix(e.decl.Template[i], syntax.ValueParameter) {
			args[i] = u.resolve(arg, s)
		} else if e.decl.Line == 0 { // the library's array has the length that is written. The file's own template has one instance.
			args[i] = u.number(u.constant(u.valueArgument(arg), s))
		}
	}
	return u.instance(e, args, at)
}

func (u *Unit) valueArgument(arg *syntax.Type) *syntax.Expr {
	if arg.Length != nil {
		return arg.Length
	} else if arg.Kind != syntax.NamedType {
		u.Unsupported(arg.Span, wording.CppTemplateArgument.With())
	}
	return &syntax.Expr{Span: arg.Span, Kind: syntax.Ident, Name: arg.Name}
}

func (u *Unit) instance(template *entity, args []*ir.Type, at lex.Span) *ir.Type {
	u.charge(at, len(template.instances)+len(args))
	for _, c := range template.instances {
		if slices.EqualFunc(c.args, args, (*ir.Type).Same) {
			return c.typ
		}
	}
	bound := template.scope.bindTypes(template.decl.Template, args)
	if template.decl.Kind == syntax.AliasDecl {
		return u.resolve(template.decl.Type, bound)
	}
	c := u.define(template.decl.Type.Class, bound, args)
	c.template = template
	template.instances = append(template.instances, c)
	return c.typ
}

// deduce binds the template parameters in a written type so that it matches an actual one.
func (u *Unit) deduce(written *syntax.Type, actual *ir.Type, params []string, found []*ir.Type) {
	switch written.Kind {
	case syntax.ReferenceType:
		u.deduce(written.Elem, actual, params, found)
	case syntax.PointerType:
		if actual.Elem != nil {
			u.deduce(written.Elem, actual.Elem, params, found)
		}
	case syntax.NamedType, syntax.TaggedType:
		part := written.Name.Parts[len(written.Name.Parts)-1]
		if i := slices.Index(params, part.Text); i >= 0 && found[i] == nil {
			found[i] = actual
		} else if actual.Holding != ir.Plain && len(part.Args) == 1 {
			u.deduce(part.Args[0], actual.Elem, params, found)
		} else if c := u.classOf[actual]; c != nil && len(c.args) == len(part.Args) {
			for i, arg := range part.Args {
				u.deduce(arg, c.args[i], params, found)
			}
		}
	default:
	}
}
