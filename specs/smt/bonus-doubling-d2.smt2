; statement: lem:bonus
; A bonus of the second case more than doubles det S, at d = 2. No bonus lowers it.
; Twin: P need only fail to be below 0.99 S.
(set-logic QF_NRA)
(declare-const s11 Real) (declare-const s12 Real) (declare-const s22 Real) (declare-const p11 Real)
(declare-const p12 Real) (declare-const p22 Real)
(define-fun det ((a Real) (b Real) (c Real)) Real (- (* a c) (* b b)))
(define-fun psd ((a Real) (b Real) (c Real)) Bool (and (>= a 0) (>= c 0) (>= (det a b c) 0)))
(define-fun below ((k Real)) Bool (psd (- (* k s11) p11) (- (* k s12) p12) (- (* k s22) p22)))

(define-fun given () Bool (and (> s11 0) (> (det s11 s12 s22) 0) (psd p11 p12 p22)))
(define-fun key () Bool (not (below 1)))
(define-fun weakened () Bool (not (below 0.99)))
(define-fun claim () Bool (> (det (+ s11 p11) (+ s12 p12) (+ s22 p22)) (* 2 (det s11 s12 s22))))

(assert (and given key (not claim)))
(check-sat)
