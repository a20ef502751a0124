/***************************************************
 *  FALLING BLOCKS                                 *
 *  a/d = left/right   w = turn   esc = quit       *
 ***************************************************/
#include <GL/glut.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define W 10
#define H 16
#define CELL 18

enum {PLAYING,GAMEOVER} state;
char well[H][W];  //0=empty, else colour number
int piece[4][4],px,py,score,lines;
char message[40]="GOOD LUCK";

//each shape is 4 rows of 4 bits
unsigned short shapes[]={0x0660,0x0F00,0x0E40,0x0C60,0x06C0,0x0E20,0x0E80};
float colours[8][3]={{.12,.12,.16},{1,1,0},{0,1,1},{.7,0,1},{1,0,0},{0,1,0},{0,.3,1},{1,.5,0}};
//the game starts half played, top row first
char *start[]={"3.......55","33.....552","7144..6662","7114..2162"};

void print(int x,int y,void *font,const char *fmt,...)
{
 char buf[256],*c=buf;
 va_list ap;
 if(fmt==NULL) return;
 va_start(ap,fmt);
 vsprintf(buf,fmt,ap);
 va_end(ap);
 glRasterPos2i(x,y);
 while(*c){
  if(*c=='\n') glRasterPos2i(x,y+=16);
  else glutBitmapCharacter(font,*c);
  c++;
 }
}

int fits(int p[][4],int x,int y)
{
 int i,j;
 for(i=0;i<4;i++) for(j=0;j<4;j++)
  if(p[i][j]&&(x+j<0||x+j>=W||y+i>=H||well[y+i][x+j])) return 0;
 return 1;
}

void spawn()
{
 static int n=0;
 int i,k=n++?rand()%7:0;
 for(i=0;i<16;i++) piece[i/4][i%4]=(shapes[k]>>(15-i)&1)*(k+1);
 px=3;py=0;
 if(!fits(piece,px,py)){state=GAMEOVER;strcpy(message,"GAME OVER");}
}

void turn()
{
 int t[4][4],i,j;
 for(i=0;i<4;i++) for(j=0;j<4;j++) t[j][3-i]=piece[i][j];
 if(fits(t,px,py)) memcpy(piece,t,sizeof(piece));
}

void land()
{
 int i,j,n=0;
 for(i=0;i<4;i++) for(j=0;j<4;j++) if(piece[i][j]) well[py+i][px+j]=piece[i][j];
 for(i=H-1;i>=0;i--){
  if(memchr(well[i],0,W)) continue;
  //full line, move everything above it down
  for(j=i;j>0;j--) memcpy(well[j],well[j-1],W);
  memset(well[0],0,W);
  n++;i++; //look at this row again
 }
 lines+=n;score+=n?50<<n:5;
 if(n) sprintf(message,"%d LINE%s!",n,n>1?"S":"");
 printf("landed at %d,%d score %d\n",px,py,score);
 spawn();
}

void tick(int rows)
{
 int i;
 for(i=0;i<rows&&state==PLAYING;i++)
  if(fits(piece,px,py+1)) py++; else land();
 glutPostRedisplay();
 glutTimerFunc(10,tick,rows);
}

void block(int x,int y,int c)
{
 glColor3fv(colours[c]);
 glRecti(6+x*CELL,6+y*CELL,5+(x+1)*CELL,5+(y+1)*CELL);
}

void draw()
{
 int x,y;
 glClear(GL_COLOR_BUFFER_BIT);
 for(y=0;y<H;y++) for(x=0;x<W;x++) block(x,y,well[y][x]);
 for(y=0;y<4;y++) for(x=0;x<4;x++) if(piece[y][x]) block(px+x,py+y,piece[y][x]);
 glColor3f(1,1,1);
 print(195,30,GLUT_BITMAP_HELVETICA_18,"BLOCKS");
 print(195,70,GLUT_BITMAP_9_BY_15,"SCORE\n%06d\n\nLINES %2d\nRATE %.1f",score,lines,score/(lines+1.0));
 print(195,200,GLUT_BITMAP_HELVETICA_12,message);
 glutSwapBuffers();
}

void keyb(unsigned char k,int mx,int my)
{
 switch(k){
  case 'a':case 'A': px-=fits(piece,px-1,py);break;
  case 'd':case 'D': px+=fits(piece,px+1,py);break;
  case 'w': turn();break;
  case 27: exit(0);
 }
}

int main(int argc,char** argv)
{
 int i,j,n=sizeof(start)/sizeof(char*);
 for(i=0;i<n;i++) for(j=0;j<W;j++) well[H-n+i][j]=start[i][j]=='.'?0:start[i][j]-'0';
 spawn();
 glutInit(&argc,argv);
 glutInitDisplayMode(GLUT_DOUBLE|GLUT_RGB);
 glutInitWindowSize(300,300);
 glutCreateWindow("Falling Blocks");
 gluOrtho2D(0,300,300,0);
 glutDisplayFunc(draw);
 glutKeyboardFunc(keyb);
 glutTimerFunc(10,tick,3);
 glutMainLoop();
}
