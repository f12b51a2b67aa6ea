"""A plain product tree on GMP, between a number and its digits in the radices n, n - 1, ..., 1.

That is most of the work of ranking a permutation. The rest, its Lehmer code, is left out.
"""

from math import prod

from gmpy2 import mpz

LEAF_DIGITS = 32


class Tree:
    def __init__(self, radices: range) -> None:
        self.radices = radices
        self.halves: tuple[Tree, Tree] | None = None
        if len(radices) <= LEAF_DIGITS:
            self.product = mpz(prod(radices))
        else:
            middle = len(radices) // 2
            self.halves = high, low = Tree(radices[:middle]), Tree(radices[middle:])
            self.product = high.product * low.product

    def split(self, number: int) -> list[int]:
        if self.halves:
            high, low = self.halves
            quotient, remainder = divmod(number, low.product)
            return high.split(quotient) + low.split(remainder)
        digits, number = [], int(number)
        for radix in reversed(self.radices):
            number, digit = divmod(number, radix)
            digits.append(digit)
        return digits[::-1]

    def join(self, digits: list[int]) -> int:
        if self.halves:
            high, low = self.halves
            middle = len(high.radices)
            return high.join(digits[:middle]) * low.product + low.join(digits[middle:])
        number = 0
        for radix, digit in zip(self.radices, digits):
            number = number * radix + digit
        return number
