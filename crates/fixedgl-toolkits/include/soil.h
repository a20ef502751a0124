/* SOIL and SOIL2. `build/main.rs` gives the format. */

//// SOIL.h SOIL2.h
const int SOIL_LOAD_AUTO = 0, SOIL_LOAD_L, SOIL_LOAD_LA, SOIL_LOAD_RGB, SOIL_LOAD_RGBA;
const unsigned SOIL_CREATE_NEW_ID = 0, SOIL_FLAG_POWER_OF_TWO = 1, SOIL_FLAG_MIPMAPS = 2,
    SOIL_FLAG_TEXTURE_REPEATS = 4, SOIL_FLAG_MULTIPLY_ALPHA = 8, SOIL_FLAG_INVERT_Y = 16,
    SOIL_FLAG_COMPRESS_TO_DXT = 32, SOIL_FLAG_DDS_LOAD_DIRECT = 64, SOIL_FLAG_NTSC_SAFE_RGB = 128;
unsigned SOIL_load_OGL_texture(const char *, int, unsigned, unsigned);
unsigned char *SOIL_load_image(const char *, int *, int *, int *, int);
void SOIL_free_image_data(shared unsigned char *);
const char *SOIL_last_result(void); //: asks

//: lacks writer of image files
const int SOIL_SAVE_TYPE_TGA = 0, SOIL_SAVE_TYPE_BMP;
int SOIL_save_screenshot(const char *, int, int, int, int, int);
int SOIL_save_image(const char *, int, int, int, int, const unsigned char *);
