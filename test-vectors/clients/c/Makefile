CFLAGS ?= -O2
STRICT = -std=c11 -ffp-contract=off -Wall -Wextra -Wpedantic -Wshadow -Wconversion -Wdouble-promotion
SOURCES = $(wildcard *.c)
HEADERS = $(wildcard *.h)

client: $(SOURCES) $(HEADERS)
	$(CC) $(STRICT) $(CFLAGS) -o $@ $(SOURCES) -lm

client32: $(SOURCES) $(HEADERS)
	$(CC) $(STRICT) $(CFLAGS) -DBINARY32 -o $@ $(SOURCES) -lm

clean:
	rm -f client client32

.PHONY: clean
