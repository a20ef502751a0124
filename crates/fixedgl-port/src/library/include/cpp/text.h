/* Strings and streams. */

//// string
#include <cctype>
#include <cstdio>
#include <cstdlib>
#include <iterator>
namespace std {
class string {
    char *__text;
    void __append(const string &) __rust("$0.push_str($1)");
    void __erase(size_t, size_t) __rust("cpp::erase($0, $1, $2)");
    void __replace(size_t, size_t, const string &) __rust("cpp::replace($0, $1, $2, $3)");
  public:
    typedef size_t size_type;
    typedef char value_type;
    typedef char *iterator;
    typedef const char *const_iterator;
    static const size_t npos __rust("cpp::NPOS") = size_t(-1);
    string();
    string(const string &);
    ~string();
    string &operator=(const string &);
    string(const char *) __rust("@string");
    string(const char *text, size_t count) { *this = string(text).substr(0, count); }
    string(const char *first, const char *last) { *this = string(first, last - first); }
    string(const string &text, size_t start, size_t count = npos) { *this = text.substr(start, count); }
    string(size_t, char) __rust("char::from($1).to_string().repeat($0)");
    static string __letter(char) __rust("char::from($0).to_string()");
    string &operator=(const char *text) { return *this = string(text); }
    string &operator=(char letter) { return *this = __letter(letter); }
    string &assign(const string &text) { return *this = text; }

    size_t size() const __rust("$0.len()");
    size_t length() const __rust("$0.len()");
    bool empty() const __rust("$0.is_empty()");
    const char *c_str() const __rust("@text");
    const char *data() const __rust("@text");
    const char *begin() const { return c_str(); }
    const char *end() const { return c_str() + size(); }
    char *begin() { return (char *)c_str(); }
    char *end() { return (char *)c_str() + size(); }
#define __letters(Const) \
    Const char &operator[](size_t) Const __rust("cpp::byte($0, $1)"); \
    Const char &at(size_t index) Const { return (*this)[index]; } \
    Const char &front() Const { return (*this)[0]; } \
    Const char &back() Const { return (*this)[size() - 1]; }
    __letters() __letters(const)

    string substr(size_t = 0, size_t = npos) const __rust("cpp::substr($0, $1, $2)");
    int compare(const string &) const __rust("cpp::compare($0, $1)");
    int compare(size_t start, size_t count, const string &other) const { return substr(start, count).compare(other); }
#define __search(name, start) \
    size_t name(const string &, size_t = start) const __rust("cpp::" #name "($0, $1, $2)"); \
    size_t name(char letter, size_t from = start) const { return name(__letter(letter), from); }
    __search(find, 0) __search(find_first_of, 0) __search(find_first_not_of, 0)
    __search(rfind, npos) __search(find_last_of, npos) __search(find_last_not_of, npos)

    void clear() __rust("$0.clear()");
    void push_back(char) __rust("$0.push(char::from($1))");
    void pop_back() __rust("$0.pop()");
    void reserve(size_t) {}
    void resize(size_t, char = 0) __rust("cpp::resize($0, $1, $2)");
    string &operator+=(const string &text) { __append(text); return *this; }
    string &operator+=(char letter) { push_back(letter); return *this; }
    string &append(const string &text) { return *this += text; }
    string &append(size_t count, char letter) { return *this += string(count, letter); }
    string &erase(size_t start = 0, size_t count = npos) { __erase(start, count); return *this; }
    string &insert(size_t start, const string &text) { __replace(start, 0, text); return *this; }
    string &replace(size_t start, size_t count, const string &text) { __replace(start, count, text); return *this; }
    template <class Letter> void erase(const Letter *, const Letter * = 0);
    void swap(string &other) { std::swap(*this, other); }
};
string operator+(const string &, const string &) __rust("@join");
inline string operator+(const string &text, char letter) { return text + string::__letter(letter); }
inline string operator+(char letter, const string &text) { return string::__letter(letter) + text; }
#define __comparison(sign) bool operator sign(const string &, const string &) __rust("@" #sign);
__comparison(==) __comparison(!=) __comparison(<) __comparison(<=) __comparison(>) __comparison(>=)
#define __whole(Whole) string to_string(Whole) __rust("$0.to_string()");
__whole(int) __whole(unsigned) __whole(long) __whole(size_t) __whole(long long) __whole(unsigned long long)
string to_string(float) __rust("@decimals");
string to_string(double) __rust("@decimals");
int stoi(const string &) __rust("cpp::parse::<i32>($0)");
long long stol(const string &) __rust("cpp::parse::<i64>($0)");
size_t stoul(const string &) __rust("cpp::parse::<usize>($0)");
float stof(const string &) __rust("cpp::parse::<f32>($0)");
double stod(const string &) __rust("cpp::parse::<f64>($0)");
}

//// ios iosfwd istream ostream iomanip
#include <string>
namespace std {
typedef long streamsize, streamoff, streampos;
class ios {
    void *__stream;
  public:
    typedef int fmtflags, iostate, openmode, seekdir;
#define __flag(name, Name) static const int name __rust("cpp::Stream::" #Name);
    __flag(in, IN) __flag(out, OUT) __flag(app, APP) __flag(ate, ATE) __flag(trunc, TRUNC) __flag(binary, BINARY)
    __flag(beg, BEG) __flag(cur, CUR) __flag(end, END)
    __flag(dec, DEC) __flag(hex, HEX) __flag(oct, OCT) __flag(basefield, BASEFIELD)
    __flag(left, LEFT) __flag(right, RIGHT) __flag(adjustfield, ADJUSTFIELD)
    __flag(fixed, FIXED) __flag(scientific, SCIENTIFIC) __flag(floatfield, FLOATFIELD)
    __flag(boolalpha, BOOLALPHA) __flag(showpoint, SHOWPOINT) __flag(showpos, SHOWPOS) __flag(uppercase, UPPERCASE)
    static void sync_with_stdio(bool = true) {}
    bool good() const __rust("$0.good()");
    bool eof() const __rust("$0.eof()");
    bool fail() const __rust("$0.fail()");
    bool bad() const { return false; }
    bool operator!() const { return fail(); }
    operator bool() const { return !fail(); }
    void clear() __rust("$0.clear_errors()");
    void setf(int) __rust("$0.set_flags($1, 0)");
    void setf(int, int) __rust("$0.set_flags($1, $2)");
    void unsetf(int) __rust("$0.set_flags(0, $1)");
    void width(int) __rust("$0.set_width($1)");
    void precision(int) __rust("$0.set_precision($1)");
    void fill(char) __rust("$0.set_fill($1)");
};
typedef ios ios_base;
class __buffer : public ios {};

/* Each manipulator has a type of its own, which picks the overload. */
#define __manipulator(name, pattern) enum __##name { name }; \
    template <class Stream> Stream &operator<<(Stream &, __##name) __rust(pattern); \
    template <class Stream> Stream &operator>>(Stream &, __##name) __rust(pattern);
#define __setter(name, flags, mask) __manipulator(name, "$0.set_flags(" flags ", " mask ")")
#define __choice(name, Name, field) __setter(name, "cpp::Stream::" #Name, "cpp::Stream::" #field)
#define __switch(name, Name) __setter(name, "cpp::Stream::" #Name, "0") __setter(no##name, "0", "cpp::Stream::" #Name)
#define __setting(name, Value, pattern) enum __##name : Value {}; \
    inline __##name name(Value value) { return __##name(value); } \
    template <class Stream> Stream &operator<<(Stream &, __##name) __rust(pattern);
__manipulator(endl, "$0.endl()") __manipulator(flush, "$0.flush()") __manipulator(ws, "$0.skip_spaces()")
__manipulator(ends, "$0.put_char(0)")
__choice(dec, DEC, BASEFIELD) __choice(hex, HEX, BASEFIELD) __choice(oct, OCT, BASEFIELD)
__choice(left, LEFT, ADJUSTFIELD) __choice(right, RIGHT, ADJUSTFIELD)
__choice(fixed, FIXED, FLOATFIELD) __choice(scientific, SCIENTIFIC, FLOATFIELD)
__setter(defaultfloat, "0", "cpp::Stream::FLOATFIELD")
__switch(boolalpha, BOOLALPHA) __switch(showpoint, SHOWPOINT) __switch(showpos, SHOWPOS) __switch(uppercase, UPPERCASE)
__setting(setw, int, "$0.set_width($1)") __setting(setprecision, int, "$0.set_precision($1)") __setting(setfill, char, "$0.set_fill($1)")
__setting(setiosflags, int, "$0.set_flags($1, 0)") __setting(resetiosflags, int, "$0.set_flags(0, $1)")

#define __numbers(with) with(bool) with(short) with(unsigned short) with(int) with(unsigned) with(long) with(size_t) \
    with(long long) with(unsigned long long) with(float) with(double)
class ostream : public virtual ios {
  public:
#define __inserter(Value) ostream &operator<<(Value) __rust("$0.put($1)");
    __numbers(__inserter)
    ostream &operator<<(const string &) __rust("$0.put_str($1)");
    ostream &operator<<(const char *text) { return *this << string(text); }
    ostream &operator<<(const unsigned char *text) { return *this << (const char *)text; }
    ostream &operator<<(const void *);
    ostream &operator<<(char) __rust("$0.put_char($1)");
    ostream &operator<<(unsigned char letter) { return *this << char(letter); }
    ostream &operator<<(signed char letter) { return *this << char(letter); }
    ostream &operator<<(__buffer) __rust("$0.put_rest($1)");
    ostream &put(char) __rust("$0.put_char($1)");
    ostream &write(const char *bytes, size_t count) { return __write(bytes, count); }
    ostream &__write(const void *, size_t) __rust("$0.write_bytes($1, $2)");
    ostream &flush() __rust("$0.flush()");
};
class istream : public virtual ios {
  public:
#define __extractor(Value) istream &operator>>(Value &) __rust("$0.scan($1)");
    __numbers(__extractor) __extractor(string) __extractor(char) __extractor(unsigned char)
    istream &operator>>(char *) __rust("$0.scan_word($1)");
    int get() __rust("$0.take_byte()");
    istream &get(char &) __rust("$0.scan_byte($1)");
    int peek() __rust("$0.peek()");
    istream &putback(char) __rust("$0.put_back($1)");
    istream &unget() __rust("$0.unget()");
    istream &ignore(long long = 1, int = -1) __rust("$0.ignore($1, $2)");
    istream &getline(char *, size_t, char = '\n') __rust("$0.read_line_into($1, $2, $3)");
    istream &read(char *bytes, size_t count) { return __read(bytes, count); }
    istream &__read(void *, size_t) __rust("$0.read_bytes($1, $2)");
    long long gcount() const __rust("$0.last_count()");
    long long tellg() __rust("$0.position()");
    istream &seekg(long long, int = beg) __rust("$0.seek($1, $2)");
    __buffer rdbuf() const __rust("$0");
};
class iostream : public istream, public ostream {};
istream &getline(istream &, string &) __rust("$0.read_line($1)");
istream &getline(istream &, string &, char) __rust("$0.read_until($1, $2)");
}

//// iostream
#include <ios>
namespace std {
extern istream cin __rust("cpp::CIN");
extern ostream cout __rust("cpp::COUT"), cerr __rust("cpp::CERR"), clog __rust("cpp::CERR");
}

//// fstream
#include <ios>
namespace std {
#define __file_stream(name, base, usual) class name : public base { \
    static name __opened(const string &, int) __rust("cpp::Stream::file($0, $1)"); \
    void __open(const string &, int) __rust("$0.open($1, $2)"); \
  public: \
    name(); \
    ~name(); \
    explicit name(const string &path) { *this = __opened(path, usual); } \
    name(const string &path, int mode) { *this = __opened(path, mode | __always_##name); } \
    void open(const string &path) { __open(path, usual); } \
    void open(const string &path, int mode) { __open(path, mode | __always_##name); } \
    bool is_open() const __rust("$0.is_open()"); \
    void close() __rust("$0.close()"); };
#define __always_ifstream in
#define __always_ofstream out
#define __always_fstream 0
__file_stream(ifstream, istream, in) __file_stream(ofstream, ostream, out) __file_stream(fstream, iostream, in | out)
}

//// sstream
#include <ios>
namespace std {
#define __string_stream(name, base) class name : public base { \
  public: \
    explicit name(int = 0) __rust("cpp::Stream::new()"); \
    ~name(); \
    explicit name(const string &, int = 0) __rust("cpp::Stream::of_text($0)"); \
    string str() const __rust("$0.text()"); \
    void str(const string &) __rust("$0.set_text($1)"); };
__string_stream(istringstream, istream) __string_stream(ostringstream, ostream) __string_stream(stringstream, iostream)
}

//// iostream.h fstream.h iomanip.h
#include <fstream>
#include <iostream>
using namespace std;
