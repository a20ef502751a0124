/* A bracket is missing. */
int main(void)
{
    int sides = (3 + 4;
    return sides;
}
