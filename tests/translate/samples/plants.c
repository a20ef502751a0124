/* PLANTS.C -- Lindenmayer systems, drawn by a turtle.
**
** A grammar is one line of text:  name; angle; depth; axiom; rule; rule...
** Key A shows the next grammar.
*/

#include <ctype.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <GL/glut.h>

#define RAD(d)    ((d) * 3.141592654 / 180.)
#define STACKSIZE 64

static char *Grammars[] =
   {
   "marsh weed; 23; 4; X; X = F[+X][--X]F[-X]+X; F = FF",
   "coral; 31.5; 4; F; F = F[+F]F[--F][+F]",
   0
   };

static char  **Current = Grammars;
static char   *Rules[26];            /* what each capital letter becomes */
static char   *Sentence;
static char    Title[80];
static double  Angle, Wind;

struct Turtle { double x, y, heading; };

/*----------------------------------------------------------------------*/

static char *Rewrite( char *old )
   {
   size_t size = 1;
   char  *in, *out, *fresh;

   for ( in = old; *in; in++ )
      size += isupper( *in ) && Rules[*in - 'A'] ? strlen( Rules[*in - 'A'] ) : 1;
   out = fresh = malloc( size );
   for ( in = old; *in; in++ )
      {
      const char *rule = isupper( *in ) ? Rules[*in - 'A'] : NULL;
      if ( rule )
         while ( *rule ) *out++ = *rule++;
      else
         *out++ = *in;
      }
   *out = '\0';
   free( old );
   return fresh;
   }

/*----------------------------------------------------------------------*/

static void Grow( const char *grammar )
   {
   static char copy[128];            /* Rules[] point into this */
   char *field, *name;
   int   depth;

   memset( Rules, 0, sizeof Rules );
   name  = strtok( strcpy( copy, grammar ), ";" );
   Angle = atof( strtok( NULL, ";" ) );
   depth = atoi( strtok( NULL, ";" ) );
   free( Sentence );
   Sentence = strdup( strtok( NULL, "; " ) );
   while ( ( field = strtok( NULL, ";" ) ) != NULL )
      {
      field += strspn( field, " " );
      Rules[*field - 'A'] = strchr( field, '=' ) + 2;
      }
   while ( depth-- )
      Sentence = Rewrite( Sentence );

   name[0] = toupper( name[0] );
   sprintf( Title, "%s, %lu symbols", name, (unsigned long) strlen( Sentence ) );
   printf( "%s: %.40s...\n", Title, Sentence );
   }

/*----------------------------------------------------------------------*/

/* Follows the sentence.  With the pen up it only measures the height. */
static double Walk( int pen )
   {
   struct Turtle stack[STACKSIZE], *sp = stack, t;
   register char *p = Sentence;
   double top = 0.;

   t.x = t.y = 0.;
   t.heading = 90.;
   for ( ;; )
      switch ( *p++ )
         {
         case '\0': return top;
         case '+':  t.heading += Angle + Wind;  break;
         case '-':  t.heading -= Angle - Wind;  break;
         case '[':  *sp++ = t;                  break;
         case ']':  t = *--sp;                  break;
         case 'F':
            if ( pen )
               {
               glColor3d( .6 - .1 * ( sp - stack ), .3 + .17 * ( sp - stack ), .1 );
               glVertex2d( t.x, t.y );
               }
            t.x += cos( RAD( t.heading ) );
            t.y += sin( RAD( t.heading ) );
            if ( pen ) glVertex2d( t.x, t.y );
            if ( t.y > top ) top = t.y;
         }
   }

static void Display( void )
   {
   double height = Walk( 0 );
   char  *c;

   glClear( GL_COLOR_BUFFER_BIT );
   glLoadIdentity();
   glColor3f( 1., 1., 1. );
   glRasterPos2f( -.95, .9 );
   for ( c = Title; *c; c++ )
      glutBitmapCharacter( GLUT_BITMAP_8_BY_13, *c );
   gluOrtho2D( -.55 * height, .55 * height, 0., 1.1 * height );
   glBegin( GL_LINES );
   (void) Walk( 1 );
   glEnd();
   glutSwapBuffers();
   }

static void Idle( void )
   {
   Wind = 4. * sin( glutGet( GLUT_ELAPSED_TIME ) / 200. );
   glutPostRedisplay();
   }

static void Key( unsigned char key, int x, int y )
   {
   if ( tolower( key ) != 'a' ) return;
   if ( !*++Current ) Current = Grammars;
   Grow( *Current );
   }

int main( int argc, char *argv[] )
   {
   glutInit( &argc, argv );
   glutInitDisplayMode( GLUT_RGB | GLUT_DOUBLE );
   glutCreateWindow( "Plants" );
   Grow( argc > 1 ? argv[1] : *Current );
   glutDisplayFunc( Display );
   glutKeyboardFunc( Key );
   glutIdleFunc( Idle );
   glutMainLoop();
   return EXIT_SUCCESS;
   }
