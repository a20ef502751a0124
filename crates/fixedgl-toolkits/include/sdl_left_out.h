/* The parts of both versions of SDL that ports do not have. It goes on from SDL.h. */

//: lacks threads
typedef struct SDL_Thread SDL_Thread;
typedef struct SDL_mutex SDL_mutex;
typedef struct SDL_semaphore SDL_sem;
typedef struct SDL_cond SDL_cond;
SDL_Thread *SDL_CreateThread(int (*)(void *), ...);
void SDL_WaitThread(SDL_Thread *, int *);
void SDL_KillThread(SDL_Thread *);
void SDL_DetachThread(SDL_Thread *);
SDL_mutex *SDL_CreateMutex(void);
int SDL_LockMutex(SDL_mutex *);
int SDL_UnlockMutex(SDL_mutex *);
void SDL_DestroyMutex(SDL_mutex *);
#define SDL_mutexP SDL_LockMutex
#define SDL_mutexV SDL_UnlockMutex
SDL_sem *SDL_CreateSemaphore(Uint32);
int SDL_SemWait(SDL_sem *);
int SDL_SemPost(SDL_sem *);
void SDL_DestroySemaphore(SDL_sem *);
SDL_cond *SDL_CreateCond(void);
int SDL_CondWait(SDL_cond *, SDL_mutex *);
int SDL_CondSignal(SDL_cond *);
int SDL_CondBroadcast(SDL_cond *);
void SDL_DestroyCond(SDL_cond *);

//: lacks sound
const Uint16 AUDIO_U8 = 0x8, AUDIO_S8 = 0x8008, AUDIO_U16 = 0x10, AUDIO_S16 = 0x8010,
    AUDIO_S16LSB = AUDIO_S16, AUDIO_S16SYS = AUDIO_S16, AUDIO_S16MSB = 0x9010;
const int SDL_MIX_MAXVOLUME = 128;
typedef struct SDL_AudioSpec {
    int freq; Uint16 format; Uint8 channels, silence; Uint16 samples, padding; Uint32 size;
    void (*callback)(void *, Uint8 *, int); void *userdata;
} SDL_AudioSpec;
typedef struct SDL_AudioCVT {
    int needed; Uint16 src_format, dst_format; double rate_incr; Uint8 *buf;
    int len, len_cvt, len_mult; double len_ratio;
} SDL_AudioCVT;
int SDL_OpenAudio(SDL_AudioSpec *, SDL_AudioSpec *);
void SDL_PauseAudio(int);
void SDL_LockAudio(void);
void SDL_UnlockAudio(void);
void SDL_CloseAudio(void);
SDL_AudioSpec *SDL_LoadWAV(const char *, SDL_AudioSpec *, Uint8 **, Uint32 *);
void SDL_FreeWAV(Uint8 *);
void SDL_MixAudio(Uint8 *, const Uint8 *, Uint32, int);
int SDL_BuildAudioCVT(SDL_AudioCVT *, Uint16, Uint8, int, Uint16, Uint8, int);
int SDL_ConvertAudio(SDL_AudioCVT *);

//// SDL_mixer.h
#include <SDL.h>
//: lacks sound
const int MIX_DEFAULT_FREQUENCY = 22050, MIX_DEFAULT_CHANNELS = 2, MIX_CHANNELS = 8,
    MIX_MAX_VOLUME = 128, MIX_INIT_FLAC = 1, MIX_INIT_MOD, MIX_INIT_MP3 = 8, MIX_INIT_OGG = 16;
#define MIX_DEFAULT_FORMAT AUDIO_S16
#define Mix_GetError SDL_GetError
typedef struct Mix_Chunk { int allocated; Uint8 *abuf; Uint32 alen; Uint8 volume; } Mix_Chunk;
typedef struct Mix_Music Mix_Music;
int Mix_Init(int);
void Mix_Quit(void);
int Mix_OpenAudio(int, Uint16, int, int);
int Mix_QuerySpec(int *, Uint16 *, int *);
void Mix_CloseAudio(void);
int Mix_AllocateChannels(int);
Mix_Chunk *Mix_LoadWAV(const char *);
Mix_Chunk *Mix_LoadWAV_RW(SDL_RWops *, int);
void Mix_FreeChunk(Mix_Chunk *);
int Mix_PlayChannel(int, Mix_Chunk *, int);
int Mix_PlayChannelTimed(int, Mix_Chunk *, int, int);
int Mix_FadeInChannel(int, Mix_Chunk *, int, int);
int Mix_FadeOutChannel(int, int);
int Mix_HaltChannel(int);
int Mix_Playing(int);
void Mix_Pause(int);
void Mix_Resume(int);
int Mix_Volume(int, int);
int Mix_VolumeChunk(Mix_Chunk *, int);
int Mix_SetPanning(int, Uint8, Uint8);
int Mix_SetPosition(int, Sint16, Uint8);
void Mix_ChannelFinished(void (*)(int));
Mix_Music *Mix_LoadMUS(const char *);
void Mix_FreeMusic(Mix_Music *);
int Mix_PlayMusic(Mix_Music *, int);
int Mix_FadeInMusic(Mix_Music *, int, int);
int Mix_FadeOutMusic(int);
int Mix_HaltMusic(void);
int Mix_PlayingMusic(void);
int Mix_PausedMusic(void);
void Mix_PauseMusic(void);
void Mix_ResumeMusic(void);
void Mix_RewindMusic(void);
int Mix_VolumeMusic(int);
void Mix_HookMusicFinished(void (*)(void));

//// SDL_ttf.h
#include <SDL.h>
//: lacks TrueType fonts
const int TTF_STYLE_NORMAL = 0, TTF_STYLE_BOLD, TTF_STYLE_ITALIC, TTF_STYLE_UNDERLINE = 4;
#define TTF_GetError SDL_GetError
typedef struct TTF_Font TTF_Font;
int TTF_Init(void);
int TTF_WasInit(void);
void TTF_Quit(void);
TTF_Font *TTF_OpenFont(const char *, int);
void TTF_CloseFont(TTF_Font *);
void TTF_SetFontStyle(TTF_Font *, int);
int TTF_FontHeight(const TTF_Font *);
int TTF_FontAscent(const TTF_Font *);
int TTF_FontDescent(const TTF_Font *);
int TTF_FontLineSkip(const TTF_Font *);
int TTF_GlyphMetrics(TTF_Font *, Uint16, int *, int *, int *, int *, int *);
int TTF_SizeText(TTF_Font *, const char *, int *, int *);
int TTF_SizeUTF8(TTF_Font *, const char *, int *, int *);
SDL_Surface *TTF_RenderText_Solid(TTF_Font *, const char *, SDL_Color);
SDL_Surface *TTF_RenderText_Blended(TTF_Font *, const char *, SDL_Color);
SDL_Surface *TTF_RenderText_Shaded(TTF_Font *, const char *, SDL_Color, SDL_Color);
SDL_Surface *TTF_RenderUTF8_Solid(TTF_Font *, const char *, SDL_Color);
SDL_Surface *TTF_RenderUTF8_Blended(TTF_Font *, const char *, SDL_Color);
SDL_Surface *TTF_RenderUTF8_Shaded(TTF_Font *, const char *, SDL_Color, SDL_Color);
SDL_Surface *TTF_RenderGlyph_Solid(TTF_Font *, Uint16, SDL_Color);
SDL_Surface *TTF_RenderGlyph_Blended(TTF_Font *, Uint16, SDL_Color);
SDL_Surface *TTF_RenderGlyph_Shaded(TTF_Font *, Uint16, SDL_Color, SDL_Color);

//// SDL_net.h
#include <SDL.h>
//: lacks networking
#define SDLNet_GetError SDL_GetError
typedef struct { Uint32 host; Uint16 port; } IPaddress;
typedef struct { int channel; Uint8 *data; int len, maxlen, status; IPaddress address; } UDPpacket;
typedef struct _TCPsocket *TCPsocket;
typedef struct _UDPsocket *UDPsocket;
int SDLNet_Init(void);
void SDLNet_Quit(void);
int SDLNet_ResolveHost(IPaddress *, const char *, Uint16);
TCPsocket SDLNet_TCP_Open(IPaddress *);
TCPsocket SDLNet_TCP_Accept(TCPsocket);
int SDLNet_TCP_Send(TCPsocket, const void *, int);
int SDLNet_TCP_Recv(TCPsocket, void *, int);
void SDLNet_TCP_Close(TCPsocket);
UDPsocket SDLNet_UDP_Open(Uint16);
int SDLNet_UDP_Send(UDPsocket, int, UDPpacket *);
int SDLNet_UDP_Recv(UDPsocket, UDPpacket *);
void SDLNet_UDP_Close(UDPsocket);
UDPpacket *SDLNet_AllocPacket(int);
void SDLNet_FreePacket(UDPpacket *);
