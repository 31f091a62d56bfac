package sema

import (
	"slices"
	"strings"
)

// Names of the standard and system libraries that are outside the subset.
// They are refused by name: to call them undeclared would blame the student.
var (
	foreignNames = wordSet(`unique_ptr shared_ptr weak_ptr auto_ptr make_unique make_shared allocator
		vector list forward_list array queue priority_queue deque stack map unordered_map set unordered_set
		pair make_pair tuple optional variant any function initializer_list string_view wstring wchar_t
		atomic mutex lock_guard unique_lock scoped_lock condition_variable thread chrono
		ostream istream stringstream istringstream ostringstream fstream ifstream ofstream
		exception runtime_error logic_error out_of_range underflow_error overflow_error bad_alloc
		numeric_limits max min abs exchange copy fill find sort reverse stoi stol stof stod
		FILE fopen fclose fread fwrite fscanf fgetc fputc getc putc feof fseek rewind remove
		sprintf sprintf_s snprintf sscanf vprintf vfprintf va_list va_start va_arg va_end
		realloc alloca aligned_alloc bzero memcmp memchr memcpy_s offsetof qsort bsearch
		strcat strcat_s strncat strncmp strcasecmp strndup strnlen strchr strrchr strstr strspn strncpy_s strtok strerror
		atoi atol atof itoa strtol strtoul strtod toupper tolower isdigit isalpha isalnum isspace isupper islower
		sqrt pow fabs floor ceil round log exp rand srand time clock clock_t localtime ctime strftime gettimeofday
		setjmp longjmp signal raise atexit getenv read write`)
	foreignValues   = wordSet("cout cin cerr wcout stdin stdout stderr errno nullopt RAND_MAX FLT_MAX FLT_MIN DBL_MAX DBL_MIN NAN")
	foreignPrefixes = strings.Fields(`pthread_ PTHREAD_ sem_ mtx_ cnd_ thrd_ atomic_ omp_ __builtin_ __sync_ __atomic_
		TAILQ_ STAILQ_ SLIST_ SIMPLEQ_`)
)

func hasForeignPrefix(word string) bool {
	return slices.ContainsFunc(foreignPrefixes, func(prefix string) bool { return strings.HasPrefix(word, prefix) })
}
