# A stand-in
