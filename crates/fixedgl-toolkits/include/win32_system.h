/* The process, its clocks, its memory and its files. */

typedef union _LARGE_INTEGER { struct { DWORD LowPart; LONG HighPart; }; LONGLONG QuadPart; } LARGE_INTEGER, *PLARGE_INTEGER; //: own
DWORD GetTickCount(void);
ULONGLONG GetTickCount64(void);
DWORD timeGetTime(void);
BOOL QueryPerformanceCounter(buffer LARGE_INTEGER *); //: bool
BOOL QueryPerformanceFrequency(buffer LARGE_INTEGER *); //: bool
void Sleep(DWORD);
#define timeBeginPeriod(milliseconds) 0
#define timeEndPeriod(milliseconds) 0
#define TIMERR_NOERROR 0
#ifndef __FIXEDGL_WINDOWS
/* A GLUT program needs nothing of this crate for these. */
#include <time.h>
#define Sleep(milliseconds) __fixedgl_pause((LONGLONG)1000 * (milliseconds))
#define GetTickCount() ((DWORD)(__fixedgl_clock(1) / 1000000))
#define timeGetTime() GetTickCount()
#endif
typedef struct _SYSTEMTIME { WORD wYear, wMonth, wDayOfWeek, wDay, wHour, wMinute, wSecond, wMilliseconds; } SYSTEMTIME, *LPSYSTEMTIME;
void GetSystemTime(SYSTEMTIME *);
#define GetLocalTime GetSystemTime

HINSTANCE GetModuleHandle(const char *); //: pure
DWORD GetModuleFileName(HINSTANCE, char *, DWORD);
char *GetCommandLine(void); //: pure
char *command_line_tail(void); //: pure
void OutputDebugString(const char *);
int MulDiv(int, int, int); //: pure
#define ExitProcess(status) exit(status)
#define GetLastError() 0u
#define SetLastError(code) ((void)0)
#define SetProcessDPIAware() 1
#define InitCommonControls() ((void)0)
#define SetPriorityClass(process, priority) 1
#define SetThreadPriority(thread, priority) 1
/* A port keeps the console that it was started from. */
#define AllocConsole() 1
#define FreeConsole() 1
#define SetConsoleTitle(title) 1

#define ZeroMemory(to, size) memset(to, 0, size)
#define SecureZeroMemory(to, size) memset(to, 0, size)
#define FillMemory(to, size, byte) memset(to, byte, size)
#define CopyMemory(to, from, size) memcpy(to, from, size)
#define MoveMemory(to, from, size) memmove(to, from, size)
const UINT GMEM_FIXED = 0, GMEM_MOVEABLE = 2, GMEM_ZEROINIT = 0x40, GHND = 0x42, GPTR = 0x40, LMEM_FIXED = 0,
    LPTR = 0x40, HEAP_ZERO_MEMORY = 8;
#define GlobalAlloc(flags, size) calloc(size, 1)
#define GlobalLock(block) (block)
#define GlobalUnlock(block) 1
#define GlobalFree(block) free(block)
#define LocalAlloc(flags, size) calloc(size, 1)
#define LocalFree(block) free(block)
#define HeapAlloc(heap, flags, size) calloc(size, 1)
#define HeapFree(heap, flags, block) free(block)

#define lstrlen(text) ((int)strlen(text))
#define lstrcpy strcpy
#define lstrcat strcat
#define lstrcmp strcmp
#define lstrcmpi strcasecmp
#include <stdio.h>
#define wsprintf sprintf
#define wvsprintf vsprintf
const UINT CP_ACP = 0, CP_UTF8 = 0xFDE9;
int MultiByteToWideChar(UINT, DWORD, const char *, int, char *, int);
#define WideCharToMultiByte(page, flags, from, length, to, room, other, used) MultiByteToWideChar(page, flags, from, length, to, room)

#define INVALID_HANDLE_VALUE ((HANDLE)-1)
const DWORD GENERIC_READ = 0x80000000, GENERIC_WRITE = 0x40000000, FILE_SHARE_READ = 1, FILE_SHARE_WRITE,
    CREATE_NEW = 1, CREATE_ALWAYS, OPEN_EXISTING, OPEN_ALWAYS, TRUNCATE_EXISTING, FILE_ATTRIBUTE_READONLY = 1,
    FILE_ATTRIBUTE_NORMAL = 0x80, FILE_FLAG_SEQUENTIAL_SCAN = 0x8000000, FILE_BEGIN = 0, FILE_CURRENT, FILE_END,
    INVALID_FILE_SIZE = 0xFFFFFFFF;
HANDLE CreateFile(const char *, DWORD, DWORD, shared void *, DWORD, DWORD, HANDLE);
BOOL ReadFile(HANDLE, buffer void *, DWORD, DWORD *, shared void *); //: bool
BOOL WriteFile(HANDLE, const void *, DWORD, DWORD *, shared void *); //: bool
DWORD SetFilePointer(HANDLE, LONG, shared void *, DWORD);
DWORD GetFileSize(HANDLE, DWORD *);
BOOL CloseHandle(HANDLE); //: bool
DWORD GetCurrentDirectory(DWORD, char *);
BOOL SetCurrentDirectory(const char *); //: bool
//: variants GetModuleHandle GetModuleFileName GetCommandLine OutputDebugString CreateFile GetCurrentDirectory
//: variants SetCurrentDirectory SetConsoleTitle lstrlen lstrcpy lstrcat lstrcmp lstrcmpi wsprintf wvsprintf
