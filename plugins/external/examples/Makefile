# Needs a C++17 compiler and LEMON (Debian: g++ liblemon-dev).
CXXFLAGS ?= -O3 -DNDEBUG
LDLIBS ?= -llemon

lemon_solver: lemon_solver.cpp dotmark.hpp
	$(CXX) -std=c++17 $(CPPFLAGS) $(CXXFLAGS) $(LDFLAGS) -o $@ $< $(LDLIBS)

clean:
	rm -f lemon_solver

.PHONY: clean
