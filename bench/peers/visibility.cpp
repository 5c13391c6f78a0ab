// Visibility polygons by CGAL. The file has a line of eyes and then a line for each ring, each a count and its points.
// Prints the milliseconds that all the queries took, as a median of five passes, and then each polygon's area.
#include <CGAL/Arr_landmarks_point_location.h>
#include <CGAL/Arr_segment_traits_2.h>
#include <CGAL/Arrangement_2.h>
#include <CGAL/Exact_predicates_exact_constructions_kernel.h>
#include <CGAL/Triangular_expansion_visibility_2.h>

#include <algorithm>
#include <chrono>
#include <cstdio>
#include <fstream>
#include <vector>

using Kernel = CGAL::Exact_predicates_exact_constructions_kernel;
using Point = Kernel::Point_2;
using Arrangement = CGAL::Arrangement_2<CGAL::Arr_segment_traits_2<Kernel>>;

static std::vector<Point> read_points(std::istream &file) {
  std::vector<Point> points;
  size_t count = 0;
  double x, y;
  for (file >> count; points.size() < count && file >> x >> y;)
    points.emplace_back(x, y);
  return points;
}

static double area(Arrangement::Face_handle face) {
  double twice = 0;
  auto edge = face->outer_ccb();
  do {
    const Point &a = edge->source()->point(), &b = edge->target()->point();
    twice += CGAL::to_double(a.x() * b.y() - a.y() * b.x());
  } while (++edge != face->outer_ccb());
  return twice / 2;
}

int main(int count, char **args) {
  if (count != 2)
    return 2;
  std::ifstream file(args[1]);
  const std::vector<Point> eyes = read_points(file);
  std::vector<Kernel::Segment_2> walls;
  for (auto ring = read_points(file); !ring.empty(); ring = read_points(file))
    for (size_t i = 0; i < ring.size(); i++)
      walls.emplace_back(ring[i], ring[(i + 1) % ring.size()]);

  Arrangement level;
  CGAL::insert(level, walls.begin(), walls.end());
  CGAL::Arr_landmarks_point_location<Arrangement> locator(level);
  CGAL::Triangular_expansion_visibility_2<Arrangement, CGAL::Tag_false> visibility(level);

  // Neither finding an eye's face nor measuring its polygon is timed.
  std::vector<double> passes(5), areas(eyes.size());
  for (double &pass : passes) {
    for (size_t i = 0; i < eyes.size(); i++) {
      Arrangement::Face_const_handle face;
      if (!CGAL::assign(face, locator.locate(eyes[i])))
        return 1;
      Arrangement seen;
      const auto start = std::chrono::steady_clock::now();
      const auto polygon = visibility.compute_visibility(eyes[i], face, seen);
      pass += std::chrono::duration<double, std::milli>(std::chrono::steady_clock::now() - start).count();
      if (&pass == &passes[0])
        areas[i] = area(polygon);
    }
  }
  std::sort(passes.begin(), passes.end());
  std::printf("%f\n", passes[2]);
  for (double each : areas)
    std::printf("%.17g\n", each);
}
