package source

import (
	"archive/zip"
	"compress/flate"
	"errors"
	"io"
	"io/fs"
	"syscall"

	"queuelab/internal/message"
	"queuelab/internal/problem"
	"queuelab/internal/wording"
)

// Unreadable is the problem of a file that the system would not read.
func Unreadable(err error) *problem.Error {
	if failure, found := errors.AsType[*fs.PathError](err); found {
		err = failure.Err
	}
	return problem.New(problem.NotFound, wording.DecodeUnreadable.With(reason(err)))
}

var usualReasons = []struct {
	err  error
	says wording.Phrase
}{
	{syscall.ENOENT, wording.UnreadMissing},
	{syscall.EACCES, wording.UnreadForbidden},
	{syscall.EISDIR, wording.UnreadFolder},
	{syscall.ENOTDIR, wording.UnreadNoFolder},
	{io.ErrUnexpectedEOF, wording.UnreadCutShort},
	{zip.ErrChecksum, wording.UnreadChecksum},
	{zip.ErrAlgorithm, wording.UnreadMethod},
	{zip.ErrFormat, wording.UnreadNoZip},
}

// reason leaves a rare failure in the system's own words, which are what one would search for.
func reason(err error) message.Sentence {
	for _, usual := range usualReasons {
		if errors.Is(err, usual.err) {
			return usual.says.With()
		}
	}
	if offset, found := errors.AsType[flate.CorruptInputError](err); found {
		return wording.UnreadCorrupt.With(wording.Number(int(offset)))
	}
	return message.Text(err.Error())
}
