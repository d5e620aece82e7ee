# Random programs and claims, against the reference interpreter. Of each kind of answer, enough must
# be confirmed that the comparison means something.
$ python3 -B tests/curry/oracle --programs 16 | awk '/confirmed/ && $4 >= 30 { $0 = $1 " enough" } 1'
evaluated: enough
proved: enough
refuted: enough
unknown: [..]
disagreements: 0
$ python3 -B tests/curry/oracle --standard --programs 6 | awk '/confirmed/ && $4 >= 15 { $0 = $1 " enough" } 1'
proved: enough
refuted: enough
unknown: [..]
disagreements: 0
