#ifndef FIXEDGL_LINKAGE_H
#define FIXEDGL_LINKAGE_H

#ifdef _WIN32
#ifndef _WIN64
#error fixedgl is a 64-bit library on Windows: use a compiler for 64-bit programs
#endif
#define FIXEDGL_API __declspec(dllimport)
/* Spelled as in <windows.h>, which may then come before or after. */
#ifndef WINAPI
#define WINAPI __stdcall
#endif
#ifndef APIENTRY
#define APIENTRY WINAPI
#endif
#ifndef CALLBACK
#define CALLBACK __stdcall
#endif
#else
#define FIXEDGL_API extern
#ifndef APIENTRY
#define APIENTRY
#endif
#endif

/* Programs, and the system's other headers, declare their own functions with these. */
#ifndef GLAPI
#define GLAPI extern
#endif
#ifndef GLAPIENTRY
#define GLAPIENTRY APIENTRY
#endif
#ifndef APIENTRYP
#define APIENTRYP APIENTRY *
#endif
#ifndef GLAPIENTRYP
#define GLAPIENTRYP GLAPIENTRY *
#endif

#ifdef __cplusplus
#define FIXEDGL_BEGIN_C extern "C" {
#define FIXEDGL_END_C }
#else
#define FIXEDGL_BEGIN_C
#define FIXEDGL_END_C
#endif

#endif
