//////////////////////////////////////////////////////////////////////
// Texture loading: BMP, run-length TGA and PPM on one cube.
// Press A for the negatives.
//////////////////////////////////////////////////////////////////////

#ifdef _WIN32
#include <windows.h>
#endif
#include <GL/glut.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

typedef unsigned char  BYTE;
typedef unsigned short WORD;
typedef unsigned int   DWORD;
typedef int            BOOL;
#define TRUE  1
#define FALSE 0
#define NUM_TEXTURES 3

#pragma pack(push, 2)
typedef struct { WORD wType; DWORD dwSize, dwReserved, dwOffset; } BMPFILE;
#pragma pack(pop)
typedef struct { DWORD dwSize; int nWidth, nHeight; WORD wPlanes, wBits; DWORD dwRest[6]; } BMPINFO;
typedef struct { BYTE idLength, mapType, imageType, unused[9]; short width, height; BYTE bits, flags; } TGAHEADER;
typedef struct tagIMAGE { int nWidth, nHeight; BYTE *pData; } IMAGE, *LPIMAGE;

const char *g_szFiles[NUM_TEXTURES] = { "bricks.bmp", "stripes.tga", "target.ppm" };
IMAGE   g_Images[NUM_TEXTURES];
GLuint  g_uTextures[NUM_TEXTURES];
GLfloat g_fSpin = 30.0f;

int Allocate(LPIMAGE pImage, int nWidth, int nHeight)
{
	pImage->nWidth  = nWidth;
	pImage->nHeight = nHeight;
	pImage->pData   = (BYTE *) malloc(nWidth * nHeight * 3);
	return nWidth * nHeight * 3;
}

void SwapRedAndBlue(BYTE *p, int nBytes)
{
	for (; nBytes > 0; nBytes -= 3, p += 3)
	{
		BYTE temp = p[0]; p[0] = p[2]; p[2] = temp;
	}
}

BOOL LoadBMP(FILE *pFile, LPIMAGE pImage)
{
	BMPFILE file;
	BMPINFO info;
	int nBytes;

	fread(&file, sizeof(BMPFILE), 1, pFile);
	fread(&info, sizeof(BMPINFO), 1, pFile);
	if (file.wType != 0x4D42 || info.wBits != 24)		// "BM", true colour
		return FALSE;
	nBytes = Allocate(pImage, info.nWidth, info.nHeight);
	fseek(pFile, file.dwOffset, SEEK_SET);
	if (fread(pImage->pData, 1, nBytes, pFile) != nBytes)
		return FALSE;
	SwapRedAndBlue(pImage->pData, nBytes);
	return TRUE;
}

BOOL LoadTGA(FILE *pFile, LPIMAGE pImage)
{
	TGAHEADER header;
	BYTE *pOut, *pEnd, pixel[3];
	int nBytes;

	if (fread(&header, sizeof header, 1, pFile) != 1 || header.imageType != 10)
		return FALSE;
	fseek(pFile, header.idLength, SEEK_CUR);
	nBytes = Allocate(pImage, header.width, header.height);
	for (pOut = pImage->pData, pEnd = pOut + nBytes; pOut < pEnd; )
	{
		int nPacket = fgetc(pFile), nRun = (nPacket & 0x7F) + 1;
		if (nPacket & 0x80)								// One pixel, repeated
		{
			fread(pixel, 3, 1, pFile);
			while (nRun--) { memcpy(pOut, pixel, 3); pOut += 3; }
		}
		else											// Raw pixels
			pOut += 3 * fread(pOut, 3, nRun, pFile);
	}
	SwapRedAndBlue(pImage->pData, nBytes);
	return TRUE;
}

BOOL LoadPPM(FILE *pFile, LPIMAGE pImage)
{
	char szLine[80];
	int w, h, y;

	if (!fgets(szLine, 80, pFile) || strncmp(szLine, "P6", 2))
		return FALSE;
	do fgets(szLine, 80, pFile); while (*szLine == '#');
	sscanf(szLine, "%d %d", &w, &h);
	fscanf(pFile, "%*d%*c");
	Allocate(pImage, w, h);
	for (y = h - 1; y >= 0; y--)						// The file is top row first
		fread(&pImage->pData[y * w * 3], 3, w, pFile);
	return TRUE;
}

void Upload(int i)
{
	glBindTexture(GL_TEXTURE_2D, g_uTextures[i]);
	glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, GL_NEAREST);
	gluBuild2DMipmaps(GL_TEXTURE_2D, 3, g_Images[i].nWidth, g_Images[i].nHeight,
		GL_RGB, GL_UNSIGNED_BYTE, g_Images[i].pData);
}

BOOL LoadTextures()
{
	int i;
	glGenTextures(NUM_TEXTURES, &g_uTextures[0]);
	for (i = 0; i < NUM_TEXTURES; i++)
	{
		const char *szType = strrchr(g_szFiles[i], '.');
		FILE *pFile = fopen(g_szFiles[i], "rb");
		BOOL bOK = FALSE;

		if (pFile == NULL) return FALSE;
		if      (!strcmp(szType, ".bmp")) bOK = LoadBMP(pFile, &g_Images[i]);
		else if (!strcmp(szType, ".tga")) bOK = LoadTGA(pFile, &g_Images[i]);
		else if (!strcmp(szType, ".ppm")) bOK = LoadPPM(pFile, g_Images + i);
		printf("%s: %dx%d, %ld bytes\n", g_szFiles[i], g_Images[i].nWidth, g_Images[i].nHeight, ftell(pFile));
		fclose(pFile);
		if (!bOK) return FALSE;
		Upload(i);
	}
	return TRUE;
}

void RenderScene(void)
{
	int nFace;
	glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
	glLoadIdentity();
	glScalef(0.5f, 0.5f, -0.5f);
	glRotatef(30.0f, 1.0f, 0.0f, 0.0f);
	glRotatef(-g_fSpin, 0.0f, 1.0f, 0.0f);
	for (nFace = 0; nFace < 6; nFace++)
	{
		GLfloat z = nFace < 3 ? 1.0f : -1.0f;
		glBindTexture(GL_TEXTURE_2D, g_uTextures[nFace % NUM_TEXTURES]);
		glBegin(GL_QUADS);
			glTexCoord2f(0, 0); glVertex3f(-1, -1, z);
			glTexCoord2f(2, 0); glVertex3f( 1, -1, z);
			glTexCoord2f(2, 2); glVertex3f( 1,  1, z);
			glTexCoord2f(0, 2); glVertex3f(-1,  1, z);
		glEnd();
		glRotatef(120.0f, 1.0f, 1.0f, 1.0f);			// On to the next axis
	}
	glutSwapBuffers();
}

void OnTimer(int nValue)
{
	g_fSpin += 1.5f;
	glutPostRedisplay();
	glutTimerFunc(15, OnTimer, nValue + 1);
}

void OnKey(unsigned char key, int x, int y)
{
	int i, n;
	if (key != 'a' && key != 'A') return;
	for (i = 0; i < NUM_TEXTURES; Upload(i++))
	{
		DWORD *pWords = (DWORD *) g_Images[i].pData;	// Four bytes at a time
		for (n = g_Images[i].nWidth * g_Images[i].nHeight * 3 / 4; n--; )
			*pWords++ ^= 0xFFFFFFFF;
	}
}

int main(int argc, char* argv[])
{
	glutInit(&argc, argv);
	glutInitDisplayMode(GLUT_DOUBLE | GLUT_RGB | GLUT_DEPTH);
	glutCreateWindow("Picture Cube");
	if (!LoadTextures())
	{
		printf("Could not load the textures!\n");
		return -1;
	}
	glEnable(GL_TEXTURE_2D);
	glEnable(GL_DEPTH_TEST);
	glutDisplayFunc(RenderScene);
	glutKeyboardFunc(OnKey);
	glutTimerFunc(15, OnTimer, 0);
	glutMainLoop();
	return 0;
}
