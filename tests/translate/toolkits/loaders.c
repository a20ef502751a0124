/* stb_image and SOIL, in a GLUT program. */
#include <GL/glut.h>
#include <SOIL/SOIL.h>
#include <stb/stb_image.h>
#include "dial.h"

static void show(const char *name, int wanted)
{
    int width, height, channels, i;
    unsigned char *pixels = stbi_load(name, &width, &height, &channels, wanted);

    if (!pixels) {
        printf("%s: %s\n", name, stbi_failure_reason() ? "refused" : "no reason");
        return;
    }
    printf("%s: %dx%dx%d:", name, width, height, channels);
    for (i = 0; i < width * height * (wanted ? wanted : channels); i++)
        printf(" %d", pixels[i]);
    putchar('\n');
    stbi_image_free(pixels);
}

static void display(void)
{
    static int frames;

    draw(frames++ / 60.0);
    glutSwapBuffers();
    glutPostRedisplay();
}

static void keyboard(unsigned char key, int x, int y)
{
    SOIL_load_OGL_texture("alpha.png", SOIL_LOAD_AUTO, 1, SOIL_FLAG_POWER_OF_TWO | SOIL_FLAG_MULTIPLY_ALPHA | SOIL_FLAG_TEXTURE_REPEATS);
}

int main(int argc, char **argv)
{
    static const char *names[] = {"colours.bmp", "palette.png", "grey.png", "alpha.tga", "absent.png"};
    int i, wanted;

    for (i = 0; i < 5; i++)
        for (wanted = 0; wanted <= 4; wanted++)
            show(names[i], wanted);
    stbi_set_flip_vertically_on_load(1);
    show("texels.tga", STBI_rgb);
    stbi_set_flip_vertically_on_load(0);

    glutInit(&argc, argv);
    glutInitDisplayMode(GLUT_DOUBLE);
    glutInitWindowSize(160, 120);
    glutCreateWindow("loaders");
    printf("texture %u\n", SOIL_load_OGL_texture("texels.tga", SOIL_LOAD_RGBA, SOIL_CREATE_NEW_ID,
                                                 SOIL_FLAG_MIPMAPS | SOIL_FLAG_INVERT_Y | SOIL_FLAG_NTSC_SAFE_RGB));
    glutDisplayFunc(display);
    glutReshapeFunc(fit);
    glutKeyboardFunc(keyboard);
    glutMainLoop();
}
