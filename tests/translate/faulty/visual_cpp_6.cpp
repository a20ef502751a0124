// What Visual C++ 6 accepted, and a part of Windows that a port does not know.
#include <windows.h>
#include <stdio.h>

const count = 3;

int WINAPI WinMain(HINSTANCE program, HINSTANCE previous, LPSTR arguments, int how)
{
    static total;
    for (int i = 0; i < count; i++) total += i;
    for (i = i + 2; i > 3; i--) {
        for (unsigned row = 0, step = 2; row < 5; row += step) total++;
        total += row * step;
    }
    if (*arguments) FlashWindow(NULL, FLASHW_ALL);
    long widest = max(total, 7.5);
    LONG *same = &widest;
    printf("%d %d %ld\n", i, total, *same);
    return 0;
}
