BasedOnStyle: Google
ColumnLimit: 100
