/* A Windows program with parts that a port leaves out. */
#include <windows.h>
#include <mmsystem.h>
#include <stdio.h>

static BOOL CALLBACK about(HWND dialog, UINT message, WPARAM first, LPARAM second)
{
    return message == WM_COMMAND && EndDialog(dialog, IDOK);
}

int WINAPI WinMain(HINSTANCE program, HINSTANCE previous, LPSTR arguments, int how)
{
    if (*arguments == 's') PlaySound("bell.wav", NULL, SND_FILENAME | SND_ASYNC);
    if (*arguments == 'd') DialogBox(program, MAKEINTRESOURCE(101), NULL, (DLGPROC)about);
    puts("the rest still works");
    return 0;
}
