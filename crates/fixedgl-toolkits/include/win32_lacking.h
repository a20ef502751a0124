/* What a port cannot do. It is declared so that the rest of a program still translates. */

//: lacks sound
const DWORD SND_SYNC = 0, SND_ASYNC = 1, SND_NODEFAULT = 2, SND_MEMORY = 4, SND_LOOP = 8, SND_NOSTOP = 0x10,
    SND_PURGE = 0x40, SND_NOWAIT = 0x2000, SND_ALIAS = 0x10000, SND_FILENAME = 0x20000, SND_RESOURCE = 0x40004;
BOOL PlaySound(const char *, HINSTANCE, DWORD);
BOOL sndPlaySound(const char *, UINT);
DWORD mciSendString(const char *, char *, UINT, HWND);
BOOL Beep(DWORD, DWORD);
BOOL MessageBeep(UINT);

//: lacks resources
#define HRSRC HANDLE
#define RT_BITMAP MAKEINTRESOURCE(2)
#define RT_RCDATA MAKEINTRESOURCE(10)
HBITMAP LoadBitmap(HINSTANCE, const char *);
HANDLE FindResource(HINSTANCE, const char *, const char *);
HANDLE LoadResource(HINSTANCE, HANDLE);
void *LockResource(HANDLE);
DWORD SizeofResource(HINSTANCE, HANDLE);
BOOL FreeResource(HANDLE);

//: lacks Win32 menus
const UINT MF_STRING = 0, MF_BYCOMMAND = 0, MF_ENABLED = 0, MF_UNCHECKED = 0, MF_GRAYED, MF_DISABLED, MF_CHECKED = 8,
    MF_POPUP = 0x10, MF_BYPOSITION = 0x400, MF_SEPARATOR = 0x800, TPM_LEFTALIGN = 0, TPM_RIGHTBUTTON = 2;
HMENU LoadMenu(HINSTANCE, const char *);
HMENU CreateMenu(void);
HMENU CreatePopupMenu(void);
HMENU GetMenu(HWND);
HMENU GetSubMenu(HMENU, int);
BOOL SetMenu(HWND, HMENU);
BOOL AppendMenu(HMENU, UINT, UINT_PTR, const char *);
DWORD CheckMenuItem(HMENU, UINT, UINT);
BOOL EnableMenuItem(HMENU, UINT, UINT);
BOOL TrackPopupMenu(HMENU, UINT, int, int, int, HWND, const RECT *);
BOOL DrawMenuBar(HWND);
BOOL DestroyMenu(HMENU);

//: lacks dialogs
typedef void *DLGPROC; //: own
typedef struct tagOFN {
    DWORD lStructSize; HWND hwndOwner; HINSTANCE hInstance; LPCSTR lpstrFilter; LPSTR lpstrCustomFilter;
    DWORD nMaxCustFilter, nFilterIndex; LPSTR lpstrFile; DWORD nMaxFile; LPSTR lpstrFileTitle; DWORD nMaxFileTitle;
    LPCSTR lpstrInitialDir, lpstrTitle; DWORD Flags; WORD nFileOffset, nFileExtension; LPCSTR lpstrDefExt;
    LPARAM lCustData; void *lpfnHook; LPCSTR lpTemplateName;
} OPENFILENAME; //: own
const DWORD OFN_OVERWRITEPROMPT = 2, OFN_HIDEREADONLY = 4, OFN_NOCHANGEDIR = 8, OFN_PATHMUSTEXIST = 0x800,
    OFN_FILEMUSTEXIST = 0x1000, OFN_EXPLORER = 0x80000, BS_PUSHBUTTON = 0, BS_DEFPUSHBUTTON, BS_AUTOCHECKBOX = 3,
    BS_AUTORADIOBUTTON = 9, BS_GROUPBOX = 7, BM_GETCHECK = 0xF0, BM_SETCHECK, BST_UNCHECKED = 0, BST_CHECKED,
    BN_CLICKED = 0, ES_LEFT = 0, ES_AUTOHSCROLL = 0x80, SS_LEFT = 0, SS_CENTER;
INT_PTR DialogBoxParam(HINSTANCE, const char *, HWND, void *, LPARAM);
HWND CreateDialogParam(HINSTANCE, const char *, HWND, void *, LPARAM);
#define DialogBox(instance, name, owner, procedure) DialogBoxParam(instance, name, owner, (void *)(procedure), 0)
#define CreateDialog(instance, name, owner, procedure) CreateDialogParam(instance, name, owner, (void *)(procedure), 0)
BOOL EndDialog(HWND, INT_PTR);
BOOL IsDialogMessage(HWND, MSG *);
HWND GetDlgItem(HWND, int);
UINT GetDlgItemText(HWND, int, char *, int);
BOOL SetDlgItemText(HWND, int, const char *);
UINT GetDlgItemInt(HWND, int, BOOL *, BOOL);
BOOL SetDlgItemInt(HWND, int, UINT, BOOL);
LRESULT SendDlgItemMessage(HWND, int, UINT, WPARAM, LPARAM);
BOOL CheckDlgButton(HWND, int, UINT);
UINT IsDlgButtonChecked(HWND, int);
BOOL EnableWindow(HWND, BOOL);
BOOL GetOpenFileName(void *);
BOOL GetSaveFileName(void *);

//: lacks drawing with GDI
const int TRANSPARENT = 1, OPAQUE = 2, PS_SOLID = 0, DT_LEFT = 0, DT_CENTER = 1, DT_VCENTER = 4, DT_SINGLELINE = 0x20,
    SRCCOPY = 0xCC0020;
BOOL TextOut(HDC, int, int, const char *, int);
int DrawText(HDC, const char *, int, RECT *, UINT);
COLORREF SetTextColor(HDC, COLORREF);
COLORREF SetBkColor(HDC, COLORREF);
int SetBkMode(HDC, int);
int FillRect(HDC, const RECT *, HBRUSH);
HPEN CreatePen(int, int, COLORREF);
BOOL MoveToEx(HDC, int, int, POINT *);
BOOL BitBlt(HDC, int, int, int, int, HDC, int, int, DWORD);
HBITMAP CreateCompatibleBitmap(HDC, int, int);

//: lacks video
#define PAVISTREAM HANDLE
#define PAVIFILE HANDLE
#define PGETFRAME HANDLE
#define HDRAWDIB HANDLE
typedef struct _AVISTREAMINFO {
    DWORD fccType, fccHandler, dwFlags, dwCaps; WORD wPriority, wLanguage;
    DWORD dwScale, dwRate, dwStart, dwLength, dwInitialFrames, dwSuggestedBufferSize, dwQuality, dwSampleSize;
    RECT rcFrame; DWORD dwEditCount, dwFormatChangeCount; char szName[64];
} AVISTREAMINFO; //: own
const DWORD streamtypeVIDEO = 0x73646976, OF_READ = 0;
void AVIFileInit(void);
void AVIFileExit(void);
HRESULT AVIStreamOpenFromFile(HANDLE *, const char *, DWORD, LONG, UINT, void *);
HRESULT AVIStreamInfo(HANDLE, void *, LONG);
LONG AVIStreamLength(HANDLE);
LONG AVIStreamSampleToTime(HANDLE, LONG);
HANDLE AVIStreamGetFrameOpen(HANDLE, void *);
void *AVIStreamGetFrame(HANDLE, LONG);
HRESULT AVIStreamGetFrameClose(HANDLE);
ULONG AVIStreamRelease(HANDLE);
HANDLE DrawDibOpen(void);
BOOL DrawDibDraw(HANDLE, HDC, int, int, int, int, void *, void *, int, int, int, int, UINT);
BOOL DrawDibClose(HANDLE);

//: lacks threads
typedef DWORD (*LPTHREAD_START_ROUTINE)(void *); //: own
const DWORD INFINITE = 0xFFFFFFFF;
HANDLE CreateThread(void *, SIZE_T, LPTHREAD_START_ROUTINE, void *, DWORD, DWORD *);
DWORD WaitForSingleObject(HANDLE, DWORD);

//: lacks shell
HINSTANCE ShellExecute(HWND, const char *, const char *, const char *, const char *, int);
UINT WinExec(const char *, UINT);

//: lacks DLLs
typedef void *FARPROC; //: own
HINSTANCE LoadLibrary(const char *);
void *GetProcAddress(HINSTANCE, const char *);
BOOL FreeLibrary(HINSTANCE);
//: lacks nothing
//: variants PlaySound sndPlaySound mciSendString LoadBitmap LoadMenu AppendMenu DialogBox CreateDialog OPENFILENAME
//: variants GetOpenFileName GetSaveFileName GetDlgItemText SetDlgItemText TextOut DrawText LoadLibrary ShellExecute
