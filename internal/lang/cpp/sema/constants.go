package sema

import (
	"math"

	"queuelab/internal/ir"
)

// These are known whatever the file includes.
var libraryConstants = map[string]*ir.Expr{
	"NULL": constant(voidPointer, 0), "nullptr": constant(voidPointer, 0),
	"true": constant(ir.BoolType, 1), "false": constant(ir.BoolType, 0),
	"EXIT_SUCCESS": constant(ir.IntType, 0), "EXIT_FAILURE": constant(ir.IntType, 1), "EOF": constant(ir.IntType, -1),
	"INT_MIN": constant(ir.IntType, math.MinInt32), "INT_MAX": constant(ir.IntType, math.MaxInt32),
	"INT32_MIN": constant(ir.IntType, math.MinInt32), "INT32_MAX": constant(ir.IntType, math.MaxInt32),
	"INT16_MIN": constant(ir.IntType, math.MinInt16), "INT16_MAX": constant(ir.IntType, math.MaxInt16),
	"LONG_MIN": constant(ir.LongType, math.MinInt64), "LONG_MAX": constant(ir.LongType, math.MaxInt64),
	"LLONG_MIN": constant(ir.LongType, math.MinInt64), "LLONG_MAX": constant(ir.LongType, math.MaxInt64),
	"CHAR_MIN": constant(ir.CharType, math.MinInt8), "CHAR_MAX": constant(ir.CharType, math.MaxInt8),
	"UINT_MAX": constant(ir.UIntType, math.MaxUint32), "SIZE_MAX": constant(ir.ULongType, -1),
	"INT8_MIN": constant(ir.IntType, math.MinInt8), "INT8_MAX": constant(ir.IntType, math.MaxInt8),
	"SCHAR_MIN": constant(ir.IntType, math.MinInt8), "SCHAR_MAX": constant(ir.IntType, math.MaxInt8),
	"SHRT_MIN": constant(ir.IntType, math.MinInt16), "SHRT_MAX": constant(ir.IntType, math.MaxInt16),
	"INT64_MIN": constant(ir.LongType, math.MinInt64), "INT64_MAX": constant(ir.LongType, math.MaxInt64),
	"INTMAX_MIN": constant(ir.LongType, math.MinInt64), "INTMAX_MAX": constant(ir.LongType, math.MaxInt64),
	"INTPTR_MIN": constant(ir.LongType, math.MinInt64), "INTPTR_MAX": constant(ir.LongType, math.MaxInt64),
	"PTRDIFF_MIN": constant(ir.LongType, math.MinInt64), "PTRDIFF_MAX": constant(ir.LongType, math.MaxInt64),
	"UINT8_MAX": constant(ir.IntType, math.MaxUint8), "UCHAR_MAX": constant(ir.IntType, math.MaxUint8),
	"UINT16_MAX": constant(ir.IntType, math.MaxUint16), "USHRT_MAX": constant(ir.IntType, math.MaxUint16),
	"UINT32_MAX": constant(ir.UIntType, math.MaxUint32), "UINT64_MAX": constant(ir.ULongType, -1),
	"ULONG_MAX": constant(ir.ULongType, -1), "ULLONG_MAX": constant(ir.ULongType, -1),
	"UINTMAX_MAX": constant(ir.ULongType, -1), "UINTPTR_MAX": constant(ir.ULongType, -1),
	"FLT_MAX": constant(ir.DoubleType, ir.Bits(math.MaxFloat32)), "FLT_MIN": constant(ir.DoubleType, ir.Bits(0x1p-126)),
	"DBL_MAX": constant(ir.DoubleType, ir.Bits(math.MaxFloat64)), "DBL_MIN": constant(ir.DoubleType, ir.Bits(0x1p-1022)),
	"PTHREAD_MUTEX_INITIALIZER": constant(ir.IntType, 0), "PTHREAD_COND_INITIALIZER": constant(ir.IntType, 0),
	"PTHREAD_RWLOCK_INITIALIZER": constant(ir.IntType, 0), "thrd_success": constant(ir.IntType, 0),
	"OVERFLOW": constant(ir.IntType, 3), "UNDERFLOW": constant(ir.IntType, 4), // from the old math.h
	"ENOMEM": constant(ir.IntType, 12), "EINVAL": constant(ir.IntType, 22),
	"__LINE__": constant(ir.IntType, 0), "__FILE__": chars("file"), "__func__": chars("function"), "__FUNCTION__": chars("function"),
}
