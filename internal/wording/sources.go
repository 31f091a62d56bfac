package wording

// Why a source cannot be read.
var (
	SourceHeaderMissing = say("source-header-missing", "{1} is not declared. If it is in {2}, that file is missing: check the two together.")
	SourceBodyMissing   = say("source-body-missing", "{1} is declared, but its body is in none of these files. Check them together with the file that holds it.")
	SourceLacksFunction = say("source-lacks-function", "No function here looks like a queue's {1}. The file needs both enqueue and dequeue, with their bodies.")
	SourceLongOperation = say("source-long-operation", "One operation takes more than {1} steps, which is the limit. Try it with a shorter array.")
	SourceLongSetUp     = say("source-long-set-up", "The set-up takes more than {1} steps, which is the limit. Try it with a shorter array.")
	SourceNoQueue       = say("source-no-queue", "There is no queue in this file.")
	SourceNoCode        = say("source-no-code", "There is no C, C++ or Java file among these.")
	SourceTooManyFiles  = say("source-too-many-files", "There are more than {1} files of code here, which is the limit. The command queuelab check has none.")
	SourceTooManyQueues = say("source-too-many-queues", "This queue was not checked: {1} is the limit for one request.")
	SourceArchiveInside = say("source-archive-inside", "This archive was not opened. Unpack it, or check a zip on its own.")
	SourceOtherLanguage = say("source-other-language", "This file was not read: it is not C, C++ or Java.")
	SourceForeign       = say("source-foreign", "This looks like {1}. queuelab reads C, C++ and Java.")
	SourceLinkLeadsOut  = say("source-link-leads-out", "This link was not followed: it leads out of the folder, or nowhere. Check what it points to on its own.")
	SourceLinkLeadsIn   = say("source-link-leads-in", "This link was not followed: the folder that it points to is checked under its own name.")
	SourceNotAFile      = say("source-not-a-file", "This was not read: it is no ordinary file.")
	SourceBadZip        = say("source-bad-zip", "This zip cannot be opened. It may have been cut short.")
	SourceZipLocked     = say("source-zip-locked", "This file is locked with a password.")
	SourceZipTooLarge   = say("source-zip-too-large", "The code in this zip is more than {1} MiB, which is the limit.")
	SourceCopiesOwner   = say("source-copies-owner", "{1} is a unique_ptr, which cannot be copied. To hand its node over, write std::move({1}).")
)

// Where something is in a source.
var (
	AtLine   = say("at-line", "line {1}")
	AtLineOf = say("at-line-of", "{1}, line {2}")
)
