; statement: lem:lipschitz
; Lemma 3 on K = [-a, b], in squares.
; Twin: eps may reach 0.51.
(set-logic QF_NRA)
(declare-const eps Real) (declare-const a Real) (declare-const b Real) (declare-const x Real)
(declare-const y Real)
(define-fun gauge ((z Real)) Real (ite (>= z 0) (/ z b) (/ (- z) a)))
(define-fun overshoot ((z Real)) Real (ite (> (gauge z) (- 1 eps)) (/ (gauge z) (- 1 eps)) 1))
(define-fun rise () Real (- (overshoot x) (overshoot y)))

(define-fun given () Bool (and (> eps 0) (>= a 1) (>= b 1)))
(define-fun key () Bool (< eps 0.5))
(define-fun weakened () Bool (< eps 0.51))
(define-fun claim () Bool (<= (* rise rise) (* 4 (- x y) (- x y))))

(assert (and given key (not claim)))
(check-sat)
