<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension-point id="quadratureRules" name="Quadrature Rules" schema="schema/quadratureRules.exsd"/>
  <extension point="org.quantifield.collocation.quadratureRules">
    <rule id="gauss" class="org.quantifield.collocation.internal.GaussRule"
        description="Gauss nodes of each parameter's distribution: 1, 3, 7, 15 points"/>
    <rule id="clenshaw-curtis" class="org.quantifield.collocation.internal.ClenshawCurtisRule"
        description="Nested Chebyshev extrema on each parameter's range: 1, 3, 5, 9 points"/>
    <rule id="leja" class="org.quantifield.collocation.internal.LejaRule"
        description="Nested Leja points, weighted by each parameter's density: 1, 3, 5, 7 points"/>
  </extension>
</plugin>
