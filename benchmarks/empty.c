/* empty.c: what any program pays to start, when it is linked as alike is. */
int main(void)
{
    return 0;
}
