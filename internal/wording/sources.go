package wording

// Why a source cannot be read.
const (
	SourceHeaderMissing Phrase = "{1} is not declared. If it is in {2}, that file is missing: check the two together."
	SourceBodyMissing   Phrase = "{1} is declared, but its body is in none of these files. Check them together with the file that holds it."
	SourceLacksFunction Phrase = "No function here looks like a queue's {1}. The file needs both enqueue and dequeue, with their bodies."
	SourceLongSetUp     Phrase = "The set-up takes more than {1} steps, which is the limit. Try it with a shorter array."
	SourceNoQueue       Phrase = "There is no queue in this file."
	SourceNoCode        Phrase = "There is no C, C++ or Java file among these."
	SourceTooManyFiles  Phrase = "There are more than {1} files of code here, which is the limit. The command queuelab check has none."
	SourceTooManyQueues Phrase = "This queue was not checked: {1} is the limit for one request."
	SourceArchiveInside Phrase = "This archive was not opened. Unpack it, or check a zip on its own."
	SourceOtherLanguage Phrase = "This file was not read: it is not C, C++ or Java."
	SourceForeign       Phrase = "This looks like {1}. queuelab reads C, C++ and Java."
	SourceLinkLeadsOut  Phrase = "This link was not followed: it leads out of the folder, or nowhere. Check what it points to on its own."
	SourceLinkLeadsIn   Phrase = "This link was not followed: the folder that it points to is checked under its own name."
	SourceNotAFile      Phrase = "This was not read: it is no ordinary file."
	SourceBadZip        Phrase = "This zip cannot be opened. It may have been cut short."
	SourceZipLocked     Phrase = "This file is locked with a password."
	SourceZipTooLarge   Phrase = "The code in this zip is more than {1} MiB, which is the limit."
	SourceCopiesOwner   Phrase = "{1} is a unique_ptr, which cannot be copied. To hand its node over, write std::move({1})."
)

// Where something is in a source.
const (
	AtLine   Phrase = "line {1}"
	AtLineOf Phrase = "{1}, line {2}"
)
