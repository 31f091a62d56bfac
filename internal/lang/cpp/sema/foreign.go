package sema

import (
	"slices"
	"strings"
)

// Names of the standard and system libraries that are outside the subset.
// They are refused by name: to call them undeclared would blame the student.
var (
	foreignNames = wordSet(`auto_ptr allocator
		forward_list priority_queue map unordered_map set unordered_set
		tuple variant any function initializer_list string_view wstring wchar_t
		thread chrono
		istream stringstream istringstream ostringstream fstream ifstream ofstream
		exception runtime_error logic_error out_of_range underflow_error overflow_error bad_alloc
		numeric_limits copy fill find sort reverse stoi stol stof stod
		FILE fopen fclose fread fwrite fscanf fgetc fputc getc putc feof fseek rewind remove
		sscanf vprintf vfprintf va_list va_start va_arg va_end
		alloca aligned_alloc memcmp memchr memcpy_s offsetof qsort bsearch
		strcat_s strncat strcasecmp strndup strnlen strchr strrchr strstr strspn strncpy_s strtok strerror
		atol atof itoa strtol strtoul strtod toupper tolower isdigit isalpha isalnum isspace isupper islower
		sin cos tan log exp clock_t localtime ctime strftime gettimeofday
		setjmp longjmp signal raise atexit getenv read write`)
	foreignValues   = wordSet("cout cin cerr wcout stdin stdout stderr errno RAND_MAX NAN")
	foreignPrefixes = strings.Fields(`pthread_ PTHREAD_ sem_ mtx_ cnd_ thrd_ atomic_ omp_ __builtin_ __sync_ __atomic_
		TAILQ_ STAILQ_ SLIST_ SIMPLEQ_`)
)

func hasForeignPrefix(word string) bool {
	return slices.ContainsFunc(foreignPrefixes, func(prefix string) bool { return strings.HasPrefix(word, prefix) })
}
