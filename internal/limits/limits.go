// Package limits names every bound on what one request may ask for.
// docs/limits.md lists them for users.
package limits

// Bounds on input.
const (
	Operations = 2000 // in a script, after ranges are expanded
	// LongOperations is for a scenario with own code, whose fault may lie a lap round an array of 1,000.
	LongOperations = 5000
	ValueChars     = 64       // in one value
	ScriptBytes    = 64 << 10 // in a script
	SourceBytes    = 64 << 10 // in a source, after inflating, with all the files of its queue
	Lanes          = 6        // in a scenario
	Nesting        = 200      // in a source
)

// Bounds on a set of files.
const (
	FilesInProgram  = 32
	FilesInRequest  = 100 // of code
	QueuesInRequest = 10
	UnzippedBytes   = 2 << 20   // of code
	CommandZipBytes = 256 << 20 // for the command, packed and unpacked
)

// Bounds on a class's download, and on one student's part of it.
const (
	ClassZipBytes    = 4 << 30
	ClassEntries     = 500_000 // files and folders of any kind
	Students         = 20_000
	StudentFiles     = 200      // of code
	StudentCodeBytes = 4 << 20  // in those together
	StudentZipBytes  = 64 << 20 // in the zips within, which are held in memory
	StudentEntries   = 50_000   // in those
	ZipDepth         = 3        // of zips within the download
)

// The page has some of those tighter.
const (
	PageClassZipBytes   = 12 << 20
	PageClassEntries    = 20_000
	PageStudents        = 500
	PageStudentZipBytes = 16 << 20
	PageClassSeconds    = 45 // after which the students that are left are unread
)

// Bounds on a run.
const (
	CallDepth    = 200
	StepsInOneOp = 10_000 // then the fault no-end
	// Six built-in lanes need 72,000 steps for the longest script.
	StepsInRequest   = 150_000
	EffectsInRequest = 600_000
	LiveNodes        = 20_000 // in one lane
	// CompiledBytes bounds the lanes' own code together, once compiled. Six full sources of ordinary code fit.
	CompiledBytes = 24 << 20
)

// Bounds on output.
const (
	FramesInRequest   = 256
	FramesInExport    = 20_000
	FramesInAnimation = 200
	StepsInHandout    = 100
	// RequestBytes bounds a body, an address or a socket message: room for a script and six sources.
	RequestBytes = 1 << 20
	// AddressBytes is the longest address that common proxies pass on.
	AddressBytes = 8000
)
