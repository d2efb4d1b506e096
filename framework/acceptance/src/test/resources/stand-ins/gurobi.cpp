// Stands in for Gurobi's C library, as far as OR-Tools calls it. It fills the plan from the top
// left, which is optimal for images of one row. Its iteration count tells what it was asked for:
// 10000 times the licence checks since the last solve, plus 100 times Threads, plus Method + 1.
#include <algorithm>
#include <cstdlib>
#include <map>
#include <string>
#include <vector>

using Environment = std::map<std::string, int>;

struct Model {
  Environment parameters;
  std::vector<double> costs, masses, flows, duals;
  int targets = 0;
};

static int checks_since_solve = 0, solves = 0;

extern "C" {
int GRBloadenv(Environment** environment, const char*) {
  *environment = new Environment{{"Method", -1}};
  checks_since_solve += solves > 0;
  return std::getenv("GRB_LICENSE_FILE") ? 0 : 10009;
}
const char* GRBgeterrormsg(Environment*) { return "No Gurobi license found"; }
int GRBnewmodel(Environment* environment, Model** model) {
  *model = new Model{*environment, {}, {}, {}, {}};
  return 0;
}
Environment* GRBgetenv(Model* model) { return &model->parameters; }
int GRBcopyparams(Environment* to, Environment* from) {
  *to = *from;
  return 0;
}
int GRBsetintparam(Environment* environment, const char* name, int value) {
  (*environment)[name] = value;
  return 0;
}
int GRBsetparam(Environment* environment, const char* name, const char* value) {
  return GRBsetintparam(environment, name, std::atoi(value));
}
int GRBaddvar(Model* model, int, int*, double*, double cost) {
  model->costs.push_back(cost);
  return 0;
}
int GRBaddconstr(Model* model, int size, int*, double*, char, double mass) {
  model->targets = model->masses.empty() ? size : model->targets;
  model->masses.push_back(mass);
  return 0;
}
int GRBoptimize(Model* model) {
  int targets = model->targets, sources = model->masses.size() - targets;
  std::vector<double> left = model->masses;
  model->flows.assign(model->costs.size(), 0);
  model->duals.assign(left.size(), 0.25);
  bool new_target = true;
  for (int source = 0, target = 0; source < sources;) {
    int arc = source * targets + target, node = sources + target;
    double flow = model->flows[arc] = std::min(left[source], left[node]);
    left[source] -= flow;
    left[node] -= flow;
    model->duals[new_target ? node : source] =
        model->costs[arc] - model->duals[new_target ? source : node];
    new_target = left[node] == 0 && target + 1 < targets;
    ++(new_target ? target : source);
  }
  model->parameters["Checks"] = checks_since_solve;
  checks_since_solve = 0;
  solves++;
  return 0;
}
int GRBgetintattr(Model*, const char* name, int* value) {
  *value = std::string(name) == "Status" ? 2 : 1;
  return 0;
}
int GRBgetdblattr(Model* model, const char*, double* value) {
  Environment& asked = model->parameters;
  *value = 10000 * asked["Checks"] + 100 * asked["Threads"] + asked["Method"] + 1;
  return 0;
}
int GRBgetdblattrarray(Model* model, const char* name, int, int size, double* values) {
  std::copy_n((std::string(name) == "Pi" ? model->duals : model->flows).begin(), size, values);
  return 0;
}
}
extern "C" int does_nothing() { return 0; }
