package dev.geobridge.spring;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import java.util.List;
import org.springdoc.core.customizers.GlobalOperationComponentsCustomizer;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.Ordered;
import org.springframework.web.servlet.DispatcherServlet;
import org.springframework.web.servlet.HandlerExceptionResolver;
import org.springframework.web.servlet.config.annotation.InterceptorRegistry;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;
import org.springframework.web.servlet.mvc.method.annotation.ExceptionHandlerExceptionResolver;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerAdapter;

/** Puts each part in its place in Spring MVC. */
@Configuration(proxyBeanMethods = false)
@ConditionalOnWebApplication(type = ConditionalOnWebApplication.Type.SERVLET)
@ConditionalOnClass({DispatcherServlet.class, JsonSubTypes.class})
class MvcConfiguration {
  @Bean
  BodyLimit geoBridgeBodyLimit(GeoBridgeProperties properties) {
    return new BodyLimit(properties.maxBodySize());
  }

  @Bean
  PropertiesValidation geoBridgePropertiesValidation() {
    return new PropertiesValidation();
  }

  @Bean
  RequestFaults geoBridgeRequestFaults(ObjectProvider<JsonMapping> mappings) {
    return new RequestFaults(mappings.stream().toList());
  }

  @Bean
  ProblemAnswers geoBridgeProblemAnswers(RequestFaults faults) {
    return new ProblemAnswers(faults);
  }

  @Bean
  WebMvcConfigurer geoBridgeMvcConfigurer(ProblemAnswers problems) {
    return new WebMvcConfigurer() {
      @Override
      public void extendHandlerExceptionResolvers(List<HandlerExceptionResolver> resolvers) {
        int afterHandlers = 0;
        for (int i = 0; i < resolvers.size(); i++) {
          if (resolvers.get(i) instanceof ExceptionHandlerExceptionResolver) {
            afterHandlers = i + 1;
          }
        }
        resolvers.add(afterHandlers, problems::answer);
        resolvers.add(0, problems::note);
        resolvers.add(0, new BrokenResponses());
      }

      @Override
      public void addInterceptors(InterceptorRegistry interceptors) {
        interceptors.addInterceptor(new MediaTypeGuard()).order(Ordered.LOWEST_PRECEDENCE);
      }
    };
  }

  /** A custom handler would come after Spring's own, which take any response body. */
  @Bean
  static BeanPostProcessor geoBridgeStreamReturns() {
    return new BeanPostProcessor() {
      @Override
      public Object postProcessAfterInitialization(Object bean, String name) {
        if (bean instanceof RequestMappingHandlerAdapter adapter) {
          StreamReturns.addTo(adapter);
        }
        return bean;
      }
    };
  }

  @Configuration(proxyBeanMethods = false)
  @ConditionalOnClass(GlobalOperationComponentsCustomizer.class)
  static class Springdoc {
    @Bean
    StreamSchemas geoBridgeStreamSchemas() {
      return new StreamSchemas();
    }

    @Bean
    BoxParameterDocs geoBridgeBoxParameterDocs() {
      return new BoxParameterDocs();
    }

    @Bean
    OperationDocs geoBridgeOperationDocs(GeoBridgeProperties properties) {
      return new OperationDocs(properties.maxBodySize());
    }
  }
}
