/* Prints surfaces byte by byte, since programs hand their bytes to OpenGL. It needs no window. */
static SDL_Surface *show(const char *what, SDL_Surface *surface)
{
    const SDL_PixelFormat *format = surface->format;
    Uint32 used = format->palette ? 0xFF : format->Rmask | format->Gmask | format->Bmask | format->Amask;
    int x, y;

    printf("%s: %dx%d, pitch %d, %d bytes\n", what, surface->w, surface->h, surface->pitch, format->BytesPerPixel);
    if (!format->palette)
        printf("masks %x %x %x %x\n", format->Rmask, format->Gmask, format->Bmask, format->Amask);
    SDL_LockSurface(surface);
    for (y = 0; y < surface->h; y++) {
        for (x = 0; x < surface->w; x++) {
            Uint32 pixel = 0;
            Uint8 r, g, b;

            memcpy(&pixel, (Uint8 *) surface->pixels + y * surface->pitch + x * format->BytesPerPixel, format->BytesPerPixel);
            SDL_GetRGB(pixel, format, &r, &g, &b);
            /* The versions, and their own paths, widen five bits to eight differently. */
            printf(" %x=%d,%d,%d", pixel & used, r >> format->Rloss % 8, g >> format->Gloss % 8, b >> format->Bloss % 8);
        }
        putchar('\n');
    }
    SDL_UnlockSurface(surface);
    return surface;
}

static SDL_Surface *new_rgba(int width, int height)
{
    return SDL_CreateRGBSurface(SDL_SWSURFACE, width, height, 32, 0xFF, 0xFF00, 0xFF0000, 0xFF000000);
}

static void load_each(void)
{
    static const char *bitmaps[] = {"colours.bmp", "palette.bmp", "alpha.bmp", "mono.bmp"};
    static const char *others[] = {"colours.png", "alpha.png", "palette.png", "grey.png", "texels.tga", "alpha.tga",
                                   "palette.tga", "plain.jpg"};
    unsigned i;

    for (i = 0; i < sizeof bitmaps / sizeof *bitmaps; i++) {
        SDL_FreeSurface(show(bitmaps[i], SDL_LoadBMP(bitmaps[i])));
        SDL_FreeSurface(show(bitmaps[i], IMG_Load(bitmaps[i])));
    }
    for (i = 0; i < sizeof others / sizeof *others; i++)
        SDL_FreeSurface(show(others[i], IMG_Load(others[i])));
    if (!SDL_LoadBMP("absent.bmp"))
        fprintf(stderr, "%s\n", SDL_GetError());
    if (!SDL_LoadBMP("grey.png"))
        fprintf(stderr, "%s\n", SDL_GetError());
}

static void read_by_hand(void)
{
    Uint8 bytes[200];
    SDL_RWops *file = SDL_RWFromFile("colours.bmp", "rb"), *memory;
    int length = SDL_RWread(file, bytes, 1, sizeof bytes);

    SDL_RWseek(file, 18, RW_SEEK_SET);
    printf("%d bytes, width %u", length, SDL_ReadLE32(file));
    printf(", swapped height %x", SDL_SwapBE16(SDL_ReadLE16(file)));
    printf(", now at %d\n", (int) SDL_RWtell(file));
    SDL_RWclose(file);
    memory = SDL_RWFromMem(bytes, length);
    show("from memory", SDL_LoadBMP_RW(memory, 1));
    printf("cut off: %d\n", SDL_LoadBMP_RW(SDL_RWFromMem(bytes, 60), 1) != NULL);
}

static void copy_about(void)
{
    SDL_Surface *image = SDL_LoadBMP("colours.bmp"), *canvas = new_rgba(6, 4);
    SDL_Surface *narrow = SDL_CreateRGBSurface(0, 5, 3, 16, 0xF800, 0x7E0, 0x1F, 0);
    SDL_Rect part = {1, 0, 9, 2}, place = {3, -1}, stripe = {-2, 2, 5, 1};
    Uint32 own[2] = {0x11223344, 0x55667788};

    SDL_FillRect(canvas, &stripe, SDL_MapRGBA(canvas->format, 1, 2, 3, 4));
    SDL_BlitSurface(image, &part, canvas, &place);
    printf("covered %d %d %d %d\n", place.x, place.y, place.w, place.h);
    show("clipped", canvas);
    show("converted", SDL_ConvertSurface(image, canvas->format, 0));
    SDL_BlitSurface(image, NULL, narrow, NULL);
    show("narrowed", narrow);
    SDL_SetColorKey(image, COLOUR_KEY, SDL_MapRGB(image->format, 60, 100, 90));
    SDL_FillRect(canvas, NULL, 0);
    SDL_BlitSurface(image, NULL, canvas, NULL);
    show("keyed", canvas);
    show("keyed and converted", SDL_ConvertSurface(image, canvas->format, 0));
    show("the program's own", SDL_CreateRGBSurfaceFrom(own, 1, 2, 32, 4, 0xFF0000, 0xFF00, 0xFF, 0));

    image = IMG_Load("alpha.png");
    SDL_FillRect(canvas, NULL, 0x40FF0000);
    SDL_BlitSurface(image, NULL, canvas, NULL);
    show("blended", canvas);
    STOP_BLENDING(image);
    SDL_BlitSurface(image, NULL, canvas, NULL);
    show("copied", canvas);
}

int main(void)
{
    load_each();
    read_by_hand();
    copy_about();
    return 0;
}
