/* With "crash" it crashes. Otherwise it starts a copy of itself, and both hang. The copy keeps the
 * file "held" open, so that nothing else can open it while the copy lives. With "probe" it
 * succeeds only if that file is there and free. */
#include <process.h>
#include <string.h>
#include <windows.h>

/* Wine would start its debugger, whatever the error mode. */
static LONG WINAPI just_end(EXCEPTION_POINTERS *exception) { return EXCEPTION_EXECUTE_HANDLER; }

int main(int argc, char **argv) {
    const char *task = argc > 1 ? argv[1] : "";
    SetUnhandledExceptionFilter(just_end);
    if (!strcmp(task, "crash")) return *(volatile int *)NULL;
    if (!strcmp(task, "probe"))
        return CreateFileA("held", GENERIC_WRITE, 0, NULL, OPEN_EXISTING, 0, NULL) == INVALID_HANDLE_VALUE;
    if (!strcmp(task, "hold")) CreateFileA("held", GENERIC_WRITE, 0, NULL, CREATE_ALWAYS, 0, NULL);
    else _spawnl(_P_DETACH, argv[0], "copy", "hold", NULL);
    Sleep(60000);
    return 0;
}
