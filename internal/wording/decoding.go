package wording

// Why a file is not read. The gaps of the first are an encoding and a line in quotes. The others take a limit, or one of the phrases below.
var (
	DecodeGuessed     = say("decode-guessed", "This file is not UTF-8, so its letters can only be guessed: as {1}, this line reads {2}. Save it as UTF-8.")
	DecodeDocument    = say("decode-document", "This is {1}, not plain text. Copy the text out of it, or save it as plain text.")
	DecodeBinary      = say("decode-binary", "This is a binary file, not text.")
	DecodeUnreadable  = say("decode-unreadable", "This file cannot be read: {1}.")
	DecodeFarTooLarge = say("decode-far-too-large", "This file is far past the limit of {1} KiB for a script or a source.")
	SourceTooLong     = say("source-too-long", "The source is longer than {1} KiB, which is the limit.")
)

// What a file is, if it is not plain UTF-8.
var (
	DecodeMixed    = say("decode-mixed", "UTF-8 mixed with Windows-1252")
	DecodeZip      = say("decode-zip", "a zip archive or an office document")
	DecodeOffice   = say("decode-office", "an office document")
	DecodePDF      = say("decode-pdf", "a PDF")
	DecodeRichText = say("decode-rich-text", "a rich text (RTF) document")
	DecodePicture  = say("decode-picture", "a picture")
	DecodeProgram  = say("decode-program", "a compiled program")
)

// Why the system or a zip would not give a file's bytes. Each follows "This file cannot be read:".
var (
	UnreadMissing   = say("unread-missing", "no such file or directory")
	UnreadForbidden = say("unread-forbidden", "permission denied")
	UnreadFolder    = say("unread-folder", "is a directory")
	UnreadNoFolder  = say("unread-no-folder", "not a directory")
	UnreadCutShort  = say("unread-cut-short", "unexpected EOF")
	UnreadChecksum  = say("unread-checksum", "zip: checksum error")
	UnreadMethod    = say("unread-method", "zip: unsupported compression algorithm")
	UnreadNoZip     = say("unread-no-zip", "zip: not a valid zip file")
	UnreadCorrupt   = say("unread-corrupt", "flate: corrupt input before offset {1}")
)
