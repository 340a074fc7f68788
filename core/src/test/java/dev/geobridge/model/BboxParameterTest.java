package dev.geobridge.model;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.is;
import static org.junit.jupiter.api.Assertions.assertThrows;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BboxParameterTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          160.6,-55.95,-170,-25.89 | [160.6,-55.95,-170,-25.89]
          -180,-90,180,90          | [-180,-90,180,90]
          180,0,-180,1             | [180,0,-180,1]
          ' 1, +2 ,3.,.4e1 '       | [1,2,3,4]
          1,2,-100,3,4,8000        | [1,2,-100,3,4,8000]
          5,6,5,6                  | [5,6,5,6]
          170,0,190,1              | [170,0,-170,1]
          -370,0,-350,1            | [-10,0,10,1]
          -400,0,300,1             | [-180,0,180,1]
          0,0,360,1                | [-180,0,180,1]
          """)
  void readsTheGroundThatTheClientMeans(String text, String box) {
    assertThat(BoundingBox.parse(text).toString(), is(box));
    assertThat(BoundingBox.valueOf(text).toString(), is(box));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ''              | must be west,south,east,north
          1,2,3,4,5       | must be west,south,east,north
          1,2,3,4,        | must be west,south,east,north
          1 2 3 4         | must be west,south,east,north
          1,2,3,4,5,6,7,8 | must be west,south,east,north
          1,,3,4          | "" in place of a finite number
          NaN,2,3,4       | "NaN" in place
          1,2,Infinity,4  | "Infinity" in place
          1,2,1e999,4     | "1e999" in place
          0x1p3,2,3,4     | "0x1p3" in place
          1d,2,3,4        | "1d" in place
          1,4,3,2         | south above its north
          1,2,9,3,4,8     | bottom above its top
          30,120,31,121   | not on the globe
          500000,0,6e5,1  | not on the globe
          """)
  void refusesWithTheReason(String text, String reason) {
    assertThat(
        assertThrows(IllegalArgumentException.class, () -> BoundingBox.parse(text)).getMessage(),
        containsString(reason));
  }
}
